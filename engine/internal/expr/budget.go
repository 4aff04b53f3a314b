package expr

import (
	"github.com/google/cel-go/common/ast"
	"github.com/google/cel-go/common/types"
	"github.com/google/cel-go/common/types/traits"
	"github.com/google/cel-go/interpreter"

	"mcf/engine/internal/load"
	"mcf/engine/internal/text"
	"mcf/engine/internal/value"
)

var errTooSlow = text.Format("se detuvo la evaluación, pues una regla superó los %d millones de pasos",
	"evaluation was stopped, as a rule took over %d million steps", load.RuleSteps/1_000_000)

// Refill gives the next rule its own allowance of steps. A run that has overspent stays stopped.
func (r *Run) Refill() {
	if !r.overspent() {
		r.steps = 0
	}
}

func (r *Run) overspent() bool { return r.steps > load.RuleSteps }

// step counts one, and tells whether to go on.
func (r *Run) step() bool {
	const betweenLooks = 1 << 16
	if r.steps++; r.steps%betweenLooks == 0 && r.ctx.Err() != nil {
		r.steps = load.RuleSteps + 1
	}
	return !r.overspent()
}

func runOf(frame *interpreter.ExecutionFrame) *Run {
	found, _ := frame.ResolveName(runName)
	run, _ := found.(*Run)
	return run
}

// metered is a loop's condition. It cuts the loop short, and Program.Eval then discards the result.
type metered struct{ interpreter.InterpretableV2 }

func (m metered) Eval(a interpreter.Activation) value.Value { return m.Exec(interpreter.AsFrame(a)) }

func (m metered) Exec(frame *interpreter.ExecutionFrame) value.Value {
	if !runOf(frame).step() {
		return types.False
	}
	return m.InterpretableV2.Exec(frame)
}

func loopConditions(root ast.Expr) (ids []int64) {
	ast.PostOrderVisit(root, ast.NewExprVisitor(func(e ast.Expr) {
		if e.Kind() == ast.ComprehensionKind {
			ids = append(ids, e.AsComprehension().LoopCondition().ID())
		}
	}))
	return ids
}

// bounded refuses to join lists or texts past any real size, which a few doublings would.
func bounded(join func(...value.Value) value.Value) func(...value.Value) value.Value {
	return func(args ...value.Value) value.Value {
		for _, arg := range args {
			s, _ := arg.(types.String)
			if list, ok := arg.(traits.Sizer); len(s) > load.JoinedLength || (s == "" && ok && list.Size().(types.Int) > load.JoinedLength) {
				return value.Failure(text.New("la lista o el texto es demasiado largo", "the list or text is too long"))
			}
		}
		return join(args...)
	}
}
