package tikz

import (
	"evenout/internal/stage/picture"
	"evenout/internal/text"
)

// UseWritableLanguage switches to English if pdflatex lacks the script of the present language.
// It returns how to switch back.
func UseWritableLanguage() (undo func()) {
	if CanWrite(text.Get("language.name")) {
		return func() {}
	}
	before := text.Use(text.English)
	return func() { text.Use(before) }
}

// CheckSize refuses a picture that pdflatex has no memory for.
func CheckSize(p *picture.Picture) error {
	if count := len(p.Shapes()); count > MostShapes {
		return text.Error("export.tooManyShapes", "count", count, "most", MostShapes)
	}
	return nil
}
