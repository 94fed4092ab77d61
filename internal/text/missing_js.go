package text

// reportMistake writes to the console, which the browser tests watch.
func reportMistake(mistake string) { println("Evenout has no text for " + mistake) }
