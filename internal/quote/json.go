package quote

import "unicode/utf8"

// AppendJSON appends s as a JSON string. It escapes all controls, and U+2028 and
// U+2029, which some readers take for line ends. A byte that is not UTF-8 becomes
// U+FFFD. It allocates only to grow dst.
func AppendJSON(dst, s []byte) []byte {
	dst = append(dst, '"')
	copied := 0
	for i := 0; i < len(s); {
		b := s[i]
		if ' ' <= b && b <= '~' && b != '"' && b != '\\' {
			i++
			continue
		}
		r, size := rune(b), 1
		if b >= utf8.RuneSelf {
			const lastControl = 0x9F
			if r, size = utf8.DecodeRune(s[i:]); size > 1 && r > lastControl && r != '\u2028' && r != '\u2029' {
				i += size
				continue
			}
		}
		dst = appendJSONEscape(append(dst, s[copied:i]...), r)
		i += size
		copied = i
	}
	return append(append(dst, s[copied:]...), '"')
}

func appendJSONEscape(dst []byte, r rune) []byte {
	switch r {
	case '"', '\\':
		return append(dst, '\\', byte(r))
	case '\t':
		return append(dst, `\t`...)
	case '\n':
		return append(dst, `\n`...)
	case '\r':
		return append(dst, `\r`...)
	}
	const hex = "0123456789abcdef"
	return append(dst, '\\', 'u', hex[r>>12], hex[r>>8&0xF], hex[r>>4&0xF], hex[r&0xF])
}
