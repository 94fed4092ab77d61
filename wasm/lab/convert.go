//go:build js && wasm

package main

import (
	"iter"
	"reflect"
	"strings"
	"syscall/js"
)

// Values cross to JavaScript and back by their shape; encoding/json would add a
// sixth to the download. A nil slice becomes an empty array, and a nil
// pointer or map becomes null.

var object, array = js.Global().Get("Object"), js.Global().Get("Array")

// fields yields the exported fields of a struct and of those it embeds, by
// their names in lower case. As in JSON, the tag "-" leaves one out.
func fields(v reflect.Value) iter.Seq2[string, reflect.Value] {
	return func(yield func(string, reflect.Value) bool) {
		for _, field := range layoutOf(v.Type()) {
			if !yield(field.Name, v.FieldByIndex(field.Index)) {
				return
			}
		}
	}
}

var layouts = map[reflect.Type][]reflect.StructField{}

func layoutOf(t reflect.Type) []reflect.StructField {
	if layouts[t] == nil {
		for _, field := range reflect.VisibleFields(t) {
			if field.IsExported() && !field.Anonymous && field.Tag.Get("json") != "-" {
				field.Name = strings.ToLower(field.Name)
				layouts[t] = append(layouts[t], field)
			}
		}
	}
	return layouts[t]
}

func toJS(v reflect.Value) any {
	switch kind := v.Kind(); {
	case kind == reflect.Invalid, (kind == reflect.Pointer || kind == reflect.Map) && v.IsNil():
		return nil
	case kind == reflect.Pointer:
		return toJS(v.Elem())
	case kind == reflect.Struct:
		out := object.New()
		for name, field := range fields(v) {
			out.Set(name, toJS(field))
		}
		return out
	case kind == reflect.Map:
		out := object.New()
		for entry := v.MapRange(); entry.Next(); {
			out.Set(entry.Key().String(), toJS(entry.Value()))
		}
		return out
	case kind == reflect.Slice, kind == reflect.Array:
		out := array.New()
		for i := range v.Len() {
			out.SetIndex(i, toJS(v.Index(i)))
		}
		return out
	case kind == reflect.String:
		return v.String()
	default:
		return v.Interface()
	}
}

// fromJS leaves what is absent or empty at its zero value. Maps are of strings.
func fromJS(from js.Value, v reflect.Value) {
	switch kind := v.Kind(); {
	case !from.Truthy() && from.Type() != js.TypeNumber: // a pointer to 0 is not nil
	case kind == reflect.Pointer:
		v.Set(reflect.New(v.Type().Elem()))
		fromJS(from, v.Elem())
	case kind == reflect.Struct:
		for name, field := range fields(v) {
			fromJS(from.Get(name), field)
		}
	case kind == reflect.Map:
		entries, keys := map[string]string{}, object.Call("keys", from)
		for i := range keys.Length() {
			entries[keys.Index(i).String()] = from.Get(keys.Index(i).String()).String()
		}
		v.Set(reflect.ValueOf(entries))
	case kind == reflect.Slice:
		v.Grow(from.Length())
		v.SetLen(from.Length())
		for i := range v.Len() {
			fromJS(from.Index(i), v.Index(i))
		}
	case kind == reflect.String:
		v.SetString(from.String())
	case kind == reflect.Bool:
		v.SetBool(true)
	case v.CanInt():
		v.SetInt(int64(from.Float()))
	case v.CanUint():
		v.SetUint(uint64(from.Float()))
	default:
		v.SetFloat(from.Float())
	}
}
