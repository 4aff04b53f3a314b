package load

import (
	"bytes"

	"golang.org/x/text/unicode/norm"
)

// Plain evens out what the eye cannot tell apart: it turns no-break and typeset spaces into
// ordinary ones, drops characters of no width, and joins accents to their letters.
func Plain(data []byte) []byte {
	if !hasLookalikes(data) {
		return data
	}
	return norm.NFC.Bytes(bytes.Map(plainRune, data))
}

func plainRune(r rune) rune {
	switch {
	case r == '\u00a0' || r == '\u202f' || (r >= '\u2000' && r <= '\u200a'):
		return ' '
	case r == '\u00ad' || r == '\u200b' || r == '\u200e' || r == '\u200f' || r == '\u2060' || r == '\ufeff':
		return -1
	}
	return r
}

// hasLookalikes spares nearly every file the work, by the first bytes of those characters.
func hasLookalikes(data []byte) bool {
	for i, c := range data {
		if c < 0xc2 || i+1 == len(data) {
			continue
		}
		next := data[i+1]
		if c == 0xcc || (c == 0xc2 && (next == 0xa0 || next == 0xad)) || (c == 0xef && next == 0xbb) ||
			(c == 0xe2 && next <= 0x81 && i+2 < len(data) && (data[i+2] <= 0x8f || data[i+2] == 0xa0 || data[i+2] == 0xaf)) {
			return true
		}
	}
	return false
}

func plainOutsideQuotes(data []byte) []byte {
	if !hasLookalikes(data) {
		return data
	}
	quoted, escaped := false, false
	return bytes.Map(func(r rune) rune {
		quoted = r != '\n' && quoted != (r == '"' && !escaped)
		if escaped = r == '\\' && !escaped; quoted {
			return r
		}
		return plainRune(r)
	}, data)
}
