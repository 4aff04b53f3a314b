// Package ranking weighs alternatives by Saaty's analytic hierarchy process.
package ranking

import (
	"math"

	"mcf/calc"
)

// weigh takes a matrix of comparisons by pairs. The weights are the means of its normalised columns. The consistency
// ratio uses the random index 1.98·(n − 2)/n, and is zero for one or two items.
func weigh(matrix [][]float64) (weights []float64, consistency float64, err error) {
	n := float64(len(matrix))
	var domain calc.Domain
	domain.Require(n > 0, "matrix", "n × n")
	for _, row := range matrix {
		domain.Require(len(row) == len(matrix), "matrix", "n × n")
	}
	for i := 0; i < len(matrix) && domain.Err == nil; i++ {
		for j, x := range matrix[i] {
			domain.Require(x > 0 && math.Abs(x*matrix[j][i]-1) < 0.05, "a[i][j] × a[j][i]", "1")
		}
	}
	if domain.Err != nil {
		return nil, 0, domain.Err
	}
	sums := make([]float64, len(matrix))
	for _, row := range matrix {
		for j, x := range row {
			sums[j] += x
		}
	}
	weights, eigenvalue := make([]float64, len(matrix)), 0.0
	for i, row := range matrix {
		for j, x := range row {
			weights[i] += x / sums[j] / n
		}
		eigenvalue += weights[i] * sums[i]
	}
	if n > 2 {
		consistency = max(0, eigenvalue-n) / (n - 1) / (1.98 * (n - 2) / n)
	}
	return weights, consistency, nil
}

// Ranking is the outcome of comparing criteria, and alternatives under each.
type Ranking struct {
	Weights       []float64 // of the criteria
	Consistency   float64
	Consistencies []float64 // of each criterion's matrix
	Priorities    []float64 // of the alternatives
}

// Rank takes a matrix of the criteria, and one of the alternatives for each criterion.
func Rank(criteria [][]float64, alternatives [][][]float64) (r Ranking, err error) {
	if r.Weights, r.Consistency, err = weigh(criteria); err != nil {
		return Ranking{}, err
	}
	var domain calc.Domain
	domain.Require(len(alternatives) == len(criteria), "alternatives", "n × m × m")
	for i := 0; i < len(alternatives) && domain.Err == nil; i++ {
		scores, consistency, err := weigh(alternatives[i])
		if i == 0 {
			r.Priorities = make([]float64, len(scores))
		}
		domain.Err = err
		domain.Require(len(scores) == len(r.Priorities), "alternatives", "n × m × m")
		for j := 0; j < len(scores) && domain.Err == nil; j++ {
			r.Priorities[j] += r.Weights[i] * scores[j]
		}
		r.Consistencies = append(r.Consistencies, consistency)
	}
	if domain.Err != nil {
		return Ranking{}, domain.Err
	}
	return r, nil
}
