package load

import "unicode/utf8"

// meter is what one job has read of a folder.
type meter struct {
	spent     map[*Limit]int64
	overspent bool
	listings  map[string]map[string][]string // by folder, then by name as sameName gives it
}

// Metered returns the folder with a running count of what is read through it, unless it has one.
// The result is not safe for concurrent use.
func (f Folder) Metered() Folder {
	if f.meter == nil {
		f.meter = &meter{spent: map[*Limit]int64{}, listings: map[string]map[string][]string{}}
	}
	return f
}

// Spend counts an amount against a limit of a metered folder.
func (f Folder) Spend(limit *Limit, amount int64) error {
	if f.meter.spent[limit] += amount; f.meter.spent[limit] > limit.Most {
		f.meter.overspent = true
		return limit.Refusal()
	}
	return nil
}

// Left gives how much more a metered folder may spend.
func (f Folder) Left(limit *Limit) int64 { return max(0, limit.Most-f.meter.spent[limit]) }

// Overspent tells whether a metered folder has gone past one of its limits.
func (f Folder) Overspent() bool { return f.meter.overspent }

// Longer tells whether a text has more characters than the limit.
func (l *Limit) Longer(s string) bool { return l.Passed(len(s)) && l.Passed(utf8.RuneCountInString(s)) }

// tally keeps the values of one document within their limits.
type tally struct{ values, bytes int }

// add counts a value. It returns the limit that this passes, or nil.
func (t *tally) add(written string, depth int) *Limit {
	if t.values++; DocumentValues.Passed(t.values) {
		return DocumentValues
	} else if Levels.Passed(depth) {
		return Levels
	}
	return t.addText(written)
}

func (t *tally) addKey(key string, before int) *Limit {
	if Keys.Passed(before + 1) {
		return Keys
	} else if NameLength.Longer(key) {
		return NameLength
	}
	return t.addText(key)
}

func (t *tally) addText(written string) *Limit {
	if t.bytes += len(written); ValueLength.Longer(written) {
		return ValueLength
	} else if TextBytes.Passed(t.bytes) {
		return TextBytes
	}
	return nil
}
