// Package serve shows a built site on the loopback address, with the headers
// that a well-set-up static host would send.
package serve

import (
	"context"
	"errors"
	"net"
	"net/http"
	"strconv"
	"time"
)

// Listen opens the first free one of tries ports from port on. Port 0 is any.
func Listen(port, tries int) (listener net.Listener, err error) {
	for next := port; next < port+tries; next++ {
		listener, err = net.Listen("tcp4", "127.0.0.1:"+strconv.Itoa(next))
		if err == nil {
			break
		}
	}
	return listener, err
}

// Until serves the site until the context ends.
func Until(ctx context.Context, listener net.Listener, site *Site) error {
	server := &http.Server{Handler: site, ReadHeaderTimeout: 30 * time.Second}
	defer context.AfterFunc(ctx, func() { server.Close() })()
	if err := server.Serve(listener); !errors.Is(err, http.ErrServerClosed) {
		return err
	}
	return nil
}
