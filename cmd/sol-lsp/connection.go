package main

import (
	"context"
	"errors"
	"io"

	"go.lsp.dev/jsonrpc2"
	"go.lsp.dev/protocol"
)

func connect(in io.ReadCloser, out io.Writer) jsonrpc2.Conn {
	pipes := struct {
		io.ReadCloser
		io.Writer
	}{in, out}
	return jsonrpc2.NewConn(forgiving{jsonrpc2.NewStream(pipes)}, jsonrpc2.WithCodec(codec{}))
}

// A codec knows the protocol's unions. [protocol.NewServer] would bring its own, but
// handles messages concurrently, and so lets a request overtake an edit.
type codec struct{}

func (codec) Marshal(v any) ([]byte, error)      { return protocol.Marshal(v) }
func (codec) Unmarshal(data []byte, v any) error { return protocol.Unmarshal(data, v) }

// A forgiving stream refuses a malformed message and reads on, where the library
// would hang up. A bad header still ends it, since the next message cannot be found.
type forgiving struct{ jsonrpc2.Stream }

func (f forgiving) Read(ctx context.Context) (jsonrpc2.Message, int64, error) {
	for {
		message, size, err := f.Stream.Read(ctx)
		if _, malformed := errors.AsType[*jsonrpc2.Error](err); !malformed {
			return message, size, err
		}
		if _, err := f.Write(ctx, jsonrpc2.NewResponse(jsonrpc2.ID{}, nil, err)); err != nil {
			return nil, 0, err
		}
	}
}
