package text

import (
	"go/ast"
	"go/parser"
	"go/token"
	"io/fs"
	"path"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"evenout/assets"
)

func TestEachKeyIsDefinedOnceInTheFileOfItsName(t *testing.T) {
	files, _ := fs.Glob(assets.Text, "text/en/*")
	defined := map[string]bool{}
	for _, file := range files {
		content, _ := assets.Text.ReadFile(file)
		prefix := strings.TrimSuffix(path.Base(file), ".properties") + "."
		for line := range strings.Lines(string(content)) {
			key, _, isEntry := strings.Cut(line, "=")
			key = strings.TrimSpace(key)
			switch {
			case line[0] == '#' || key == "" && !isEntry:
				continue
			case !isEntry || !strings.HasPrefix(key, prefix):
				t.Errorf("%s: %q is not an entry that begins with %q", file, line, prefix)
			case defined[key]:
				t.Errorf("%s: %s is defined twice", file, key)
			}
			defined[key] = true
		}
	}
	if len(defined) == 0 || len(defined) != len(Catalogue()) {
		t.Errorf("the files have %d keys and the catalogue %d", len(defined), len(Catalogue()))
	}
}

// Other tests meet a missing key only if they need its message, so look for them all now.
func TestEveryKeyInTheSourceIsInTheCatalogue(t *testing.T) {
	positions, found := token.NewFileSet(), 0
	err := filepath.WalkDir("../..", func(name string, entry fs.DirEntry, err error) error {
		switch {
		case err != nil:
			return err
		case entry.IsDir() && (entry.Name() == "node_modules" || entry.Name() == ".git"):
			return fs.SkipDir
		case !strings.HasSuffix(name, ".go") || strings.HasSuffix(name, "_test.go"):
			return nil
		}
		file, err := parser.ParseFile(positions, name, nil, parser.SkipObjectResolution)
		if err != nil {
			return err
		}
		for node := range ast.Preorder(file) {
			if key, ok := literalKey(node); ok {
				found++
				if _, known := Catalogue()[key]; !known {
					t.Errorf("%s: %s is not in the catalogue", positions.Position(node.Pos()), key)
				}
			}
		}
		return nil
	})
	if err != nil || found == 0 {
		t.Errorf("found %d keys; error: %v", found, err)
	}
}

// literalKey returns the key of a call such as text.Get("a.b"), or of the list
// reader's cell.refuse("a.b").
func literalKey(node ast.Node) (key string, ok bool) {
	call, ok := node.(*ast.CallExpr)
	if !ok || len(call.Args) == 0 {
		return "", false
	}
	function, isSelector := call.Fun.(*ast.SelectorExpr)
	literal, isLiteral := call.Args[0].(*ast.BasicLit)
	if !isSelector || !isLiteral {
		return "", false
	}
	key, _ = strconv.Unquote(literal.Value)
	name := function.Sel.Name
	if owner, ok := function.X.(*ast.Ident); ok && owner.Name == "text" {
		return key, name == "Get" || name == "Error"
	}
	return key, name == "refuse" && strings.HasPrefix(key, "loads.")
}
