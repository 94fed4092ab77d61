// Evenout runs the load balancing process in a terminal, and serves the page.
// Try "evenout --help".
package main

import (
	"os"

	"evenout/internal/cli"
)

func main() { os.Exit(cli.Main(os.Args[1:])) }
