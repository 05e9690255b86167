package textio

import "testing"

func TestEncodeLike(t *testing.T) {
	for model, want := range map[string]string{
		"":                          "𝛼\n",
		"a\nb\r\n":                  "𝛼\n",
		"a\r\nb\n":                  "𝛼\r\n",
		"a\rb":                      "𝛼\r",
		"\uFEFFa":                   "\uFEFF𝛼\n",
		"\xFF\xFEa\x00\r\x00\n\x00": "\xFF\xFE\x35\xD8\xFC\xDE\r\x00\n\x00",
		"\x00a\x00\n":               "\xD8\x35\xDE\xFC\x00\n",
		"\xFF\xFE\x00\x00":          "\xFF\xFE\x00\x00\xFC\xD6\x01\x00\n\x00\x00\x00",
		"\x00\x00\xFE\xFF":          "\x00\x00\xFE\xFF\x00\x01\xD6\xFC\x00\x00\x00\n",
	} {
		if got := EncodeLike([]byte(model), "𝛼\n"); string(got) != want {
			t.Errorf("like %q: got %q, want %q", model, got, want)
		}
	}
}
