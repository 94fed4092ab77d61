// Package typescript writes TypeScript declarations of Go types.
//
// A pointer may be null, a field with omitempty or omitzero is optional, and a
// string type with exported constants is the union of their values. The tag
// `ts:"nullable"` marks a slice or map that may be null; any other `ts` tag is
// the field's type, as written.
package typescript

import (
	"errors"
	"fmt"
	"go/types"
	"reflect"
	"slices"
	"strings"
)

// File collects the declarations of one TypeScript module.
type File struct {
	Source *Source
	// Names gives a Go type, such as "sim.Mode", another name in TypeScript.
	Names map[string]string
	// Elsewhere lists the TypeScript names that the module gets in some other way.
	Elsewhere []string
	// LowerCase names fields as wasm/lab does, and not as encoding/json does.
	LowerCase bool

	declared map[string]*types.TypeName
	text     strings.Builder
	err      error
}

// Declare returns declarations of the named types of a package, and of all that they use.
func (f *File) Declare(path string, names ...string) (string, error) {
	f.declared = map[string]*types.TypeName{}
	for _, name := range names {
		object, err := f.Source.lookUp(path, name)
		if err != nil {
			return "", err
		}
		f.typeOf(object.Type())
	}
	return f.text.String(), f.err
}

func (f *File) typeOf(t types.Type) string {
	switch t := types.Unalias(t).(type) {
	case *types.Named:
		return f.named(t)
	case *types.Basic:
		return basic(t)
	case *types.Pointer:
		return f.typeOf(t.Elem()) + " | null"
	case *types.Slice:
		return "Array<" + f.typeOf(t.Elem()) + ">"
	case *types.Array:
		return "[" + strings.Join(slices.Repeat([]string{f.typeOf(t.Elem())}, int(t.Len())), ", ") + "]"
	case *types.Map:
		key, value := f.typeOf(t.Key()), f.typeOf(t.Elem())
		if key == "string" {
			return "Record<string, " + value + ">"
		}
		return "Partial<Record<" + key + ", " + value + ">>"
	case *types.Struct:
		return "{\n" + f.fields(t) + "}"
	case *types.Interface:
		return "unknown"
	}
	f.err = errors.Join(f.err, fmt.Errorf("%s cannot be sent to TypeScript", t))
	return "never"
}

func basic(t *types.Basic) string {
	switch {
	case t.Info()&types.IsBoolean != 0:
		return "boolean"
	case t.Info()&types.IsString != 0:
		return "string"
	default:
		return "number"
	}
}

// named declares a type when it is first met, and returns its name.
func (f *File) named(t *types.Named) string {
	object := t.Obj()
	name, renamed := f.Names[object.Pkg().Name()+"."+object.Name()]
	if !renamed {
		name = object.Name()
	}
	if slices.Contains(f.Elsewhere, name) {
		return name
	}
	if earlier, ok := f.declared[name]; ok {
		if earlier != object {
			f.err = errors.Join(f.err, fmt.Errorf("%s and %s are both called %s; rename one", earlier.Type(), t, name))
		}
		return name
	}
	f.declared[name] = object
	definition := f.definition(t)
	declaration := "export type " + name + " = " + definition + ";"
	if strings.HasPrefix(definition, "{") {
		declaration = "export interface " + name + " " + definition
	}
	f.text.WriteString(f.doc(object, "") + declaration + "\n\n")
	return name
}

func (f *File) definition(t *types.Named) string {
	definition := f.typeOf(t.Underlying())
	if definition != "string" {
		return definition
	}
	values, err := f.Source.constants(t)
	f.err = errors.Join(f.err, err)
	if values == nil {
		return definition
	}
	return strings.Join(values, " | ")
}

// fields lists the exported fields of a struct and of those that it embeds.
func (f *File) fields(s *types.Struct) string {
	var lines strings.Builder
	for i := range s.NumFields() {
		field, tag := s.Field(i), reflect.StructTag(s.Tag(i))
		if embedded, ok := field.Type().Underlying().(*types.Struct); ok && field.Embedded() && tag.Get("json") == "" {
			lines.WriteString(f.fields(embedded))
		} else if field.Exported() && tag.Get("json") != "-" {
			lines.WriteString(f.doc(field, "  ") + "  " + f.field(field, tag) + ";\n")
		}
	}
	return lines.String()
}

func (f *File) field(field *types.Var, tag reflect.StructTag) string {
	name, options, _ := strings.Cut(tag.Get("json"), ",")
	if f.LowerCase {
		name, options = strings.ToLower(field.Name()), ""
	} else if name == "" {
		name = field.Name()
	}
	typed := tag.Get("ts")
	switch typed {
	case "":
		typed = f.typeOf(field.Type())
	case "nullable":
		typed = f.typeOf(field.Type()) + " | null"
	}
	if strings.Contains(options, "omit") {
		return name + "?: " + strings.TrimSuffix(typed, " | null")
	}
	return name + ": " + typed
}

func (f *File) doc(object types.Object, indent string) string {
	if comment := f.Source.comment(object); comment != "" {
		return indent + "/** " + comment + " */\n"
	}
	return ""
}
