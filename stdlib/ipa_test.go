package stdlib_test

import (
	"fmt"
	"os"
	"strings"
	"testing"

	"github.com/solomonoff-lang/sol"
	"github.com/solomonoff-lang/sol/internal/driver/grammartest"
)

func TestIPAUnderEveryNormalForm(t *testing.T) {
	const path = "testdata/ipa.sol"
	source, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	for _, form := range []string{"nfc", "nfd", "none"} {
		t.Run(form, func(t *testing.T) {
			grammartest.Run(t, path, append([]byte("normalize "+form+" "), source...))
		})
	}
}

// Each sound has exactly one value of each feature, which the compiler proves from types.
func TestIPAFeaturesPartitionTheSounds(t *testing.T) {
	for _, feature := range []struct{ name, sounds, values string }{
		{"manner", "consonant", "stop fricative affricate nasal trill tap approximant implosive click"},
		{"place", "consonant", "bilabial labiodental dental alveolar postalveolar retroflex alveolopalatal " +
			"palatal velar labiovelar uvular pharyngeal epiglottal glottal"},
		{"voicing", "consonant", "voiceless voiced"},
		{"height", "vowel", "close nearClose closeMid schwa openMid nearOpen open"},
		{"backness", "vowel", "front central back"},
		{"rounding", "vowel", "unrounded rounded"},
	} {
		t.Run(feature.name, func(t *testing.T) {
			values := strings.Fields(feature.values)
			source := fmt.Sprintf("use 'std/ipa'\nmain = %s\nmain <: %s\n", feature.sounds, strings.Join(values, " | "))
			for i, value := range values {
				source += fmt.Sprintf("%s <: main\n", value)
				for _, other := range values[:i] {
					source += fmt.Sprintf("%s <: complement![%s]\n", value, other)
				}
			}
			if _, err := sol.Compile(source); err != nil {
				t.Errorf("%v\n%s", err, source)
			}
		})
	}
}
