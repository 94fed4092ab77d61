package cli

import (
	"context"
	"io"

	"evenout/internal/lesson"
	"evenout/internal/lesson/supplement"
	"evenout/internal/stage/beamer"
	"evenout/internal/tour/chapter"
)

func writeSlides(ctx context.Context, l lesson.Lesson, out io.Writer, bar *progressBar) error {
	stills, err := chapter.English()
	if err != nil {
		return err
	}
	pages := supplement.Of(l, func() bool { return ctx.Err() == nil })
	deck, err := beamer.NewDeck(l, beamer.Supplies{Pages: pages, Tour: stills})
	if err != nil {
		return err
	}
	return writeDrawing(ctx, deck, out, bar)
}
