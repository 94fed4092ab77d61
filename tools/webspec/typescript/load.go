package typescript

import (
	"fmt"
	"go/ast"
	"go/importer"
	"go/parser"
	"go/token"
	"go/types"
	"io"
	"os"
	"os/exec"
	"strings"
)

// Source holds Go packages as the compiler sees them. Unlike reflection, it
// knows a type's constants and comments.
type Source struct {
	files    *token.FileSet
	importer types.Importer
	// comments holds doc comments by file, and by the line that they describe.
	comments map[string]map[int]string
}

// Load compiles the packages with the given paths, and those that they import.
func Load(paths ...string) (*Source, error) {
	list := exec.Command("go",
		append([]string{"list", "-export", "-deps", "-f", "{{.ImportPath}} {{.Export}}"}, paths...)...)
	list.Stderr = os.Stderr
	lines, err := list.Output()
	if err != nil {
		return nil, fmt.Errorf("go list: %w", err)
	}
	compiled := map[string]string{}
	for line := range strings.Lines(string(lines)) {
		path, file, _ := strings.Cut(strings.TrimSpace(line), " ")
		compiled[path] = file
	}
	s := &Source{files: token.NewFileSet(), comments: map[string]map[int]string{}}
	s.importer = importer.ForCompiler(s.files, "gc", func(path string) (io.ReadCloser, error) {
		return os.Open(compiled[path])
	})
	return s, nil
}

func (s *Source) lookUp(path, name string) (types.Object, error) {
	pkg, err := s.importer.Import(path)
	if err != nil {
		return nil, err
	}
	if object := pkg.Scope().Lookup(name); object != nil {
		return object, nil
	}
	return nil, fmt.Errorf("%s has no %s", path, name)
}

// constants returns the quoted values of a type's exported constants, in the order of their names.
func (s *Source) constants(named *types.Named) (values []string, err error) {
	// A package that is only known through another one lacks its constants.
	pkg, err := s.importer.Import(named.Obj().Pkg().Path())
	if err != nil {
		return nil, err
	}
	for _, name := range pkg.Scope().Names() {
		if constant, ok := pkg.Scope().Lookup(name).(*types.Const); ok && constant.Exported() && constant.Type() == named {
			values = append(values, constant.Val().ExactString())
		}
	}
	return values, nil
}

// comment returns the comment that ends on the line above an object's declaration, on one line.
func (s *Source) comment(object types.Object) string {
	at := s.files.Position(object.Pos())
	if s.comments[at.Filename] == nil {
		s.comments[at.Filename] = commentsIn(at.Filename)
	}
	return s.comments[at.Filename][at.Line]
}

// commentsIn finds none in a file that cannot be read, as when GOFLAGS has -trimpath.
func commentsIn(filename string) map[int]string {
	comments, files := map[int]string{}, token.NewFileSet()
	file, err := parser.ParseFile(files, filename, nil, parser.ParseComments)
	if err != nil {
		return comments
	}
	ast.Inspect(file, func(node ast.Node) bool {
		var doc *ast.CommentGroup
		switch node := node.(type) {
		case *ast.GenDecl:
			doc = node.Doc
		case *ast.Field:
			doc = node.Doc
		}
		if doc != nil {
			comments[files.Position(doc.End()).Line+1] = strings.Join(strings.Fields(doc.Text()), " ")
		}
		return true
	})
	return comments
}
