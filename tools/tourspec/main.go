// Command tourspec checks the chapters in the folder that it is given and prints
// them as JSON, or else prints each mistake with its file and line.
package main

import (
	"encoding/json"
	"log"
	"os"

	"evenout/internal/tour/chapter"
)

func main() {
	log.SetFlags(0)
	if len(os.Args) != 3 {
		log.Fatal("usage: tourspec FOLDER LANGUAGE")
	}
	chapters, err := chapter.Load(os.DirFS(os.Args[1]), os.Args[2])
	if err == nil {
		err = json.NewEncoder(os.Stdout).Encode(chapters)
	}
	if err != nil {
		log.Fatal(err)
	}
}
