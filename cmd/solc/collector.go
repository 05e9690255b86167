package main

import (
	"os"
	"runtime"
	"runtime/debug"
)

// firstCollection is the memory in use at which garbage is first collected. Most
// grammars compile in less, and a collection would only mark what they still need.
const firstCollection = 192 << 20

// postponeCollection holds the garbage collector back until firstCollection, and
// from then on lets it work as usual. The user's own settings win.
func postponeCollection() {
	if os.Getenv("GOGC") != "" || os.Getenv("GOMEMLIMIT") != "" {
		return
	}
	percent, limit := debug.SetGCPercent(-1), debug.SetMemoryLimit(firstCollection)
	// The first collection finds this garbage. A pointer is never batched with live objects.
	runtime.AddCleanup(new(*byte), func(struct{}) {
		debug.SetGCPercent(percent)
		debug.SetMemoryLimit(limit)
	}, struct{}{})
}
