package main

import (
	"fmt"
	"reflect"
	"strings"
)

// A schema is one generated package.
type schema struct {
	marshaller any
	header     any
	// The variables that hold the values of the enums and the bits of the sets.
	constants []any
	messages  []message
}

// Each schema's file adds it here, by its index.
var schemas = map[int]schema{}

type message struct {
	name  string
	empty any
	parts []part
}

// A part is a field, a member of a composite, a group or var-data.
type part struct {
	kind     string
	name     string
	length   int
	optional bool
	constant bool
	// The values of an enum, or the choices of a set.
	names []string
	// The members of a composite, or the parts of a group's entry.
	parts []part
}

func exported(name string) string {
	return strings.ToUpper(name[:1]) + name[1:]
}

// create returns a new struct of the same type as the example.
func create(example any) reflect.Value {
	return reflect.New(reflect.TypeOf(example)).Elem()
}

func member(owner reflect.Value, name string) reflect.Value {
	found := owner.FieldByName(exported(name))
	if !found.IsValid() {
		panic(fmt.Sprintf("%s has no member %s; was it generated from this schema?", owner.Type(), exported(name)))
	}
	return found
}

// call returns the result of a generated method. Numbers are converted to the width that the method takes.
func call(owner reflect.Value, name string, arguments ...any) reflect.Value {
	method := owner.Addr().MethodByName(exported(name))
	if !method.IsValid() {
		panic(fmt.Sprintf("%s has no method %s; was it generated from this schema?", owner.Type(), exported(name)))
	}
	values := make([]reflect.Value, len(arguments))
	for i, argument := range arguments {
		values[i] = reflect.ValueOf(argument).Convert(method.Type().In(i))
	}
	return method.Call(values)[0]
}

func check(result reflect.Value) {
	if !result.IsNil() {
		panic(refusal{result.Interface().(error)})
	}
}

func (s schema) constantsNamed(name string) reflect.Value {
	for _, constants := range s.constants {
		if reflect.TypeOf(constants).Name() == name {
			return reflect.ValueOf(constants)
		}
	}
	panic("the generated code has no variable of type " + name)
}

func (s schema) valuesOf(enum reflect.Value) reflect.Value {
	return s.constantsNamed(strings.TrimSuffix(enum.Type().Name(), "Enum") + "Values")
}

// choice returns the item of a set's array that stands for a choice.
func (s schema) choice(set reflect.Value, name string) reflect.Value {
	choices := s.constantsNamed(set.Type().Name() + "ChoiceValues")
	return set.Index(int(member(choices, name).Uint()))
}

// valueOf returns the member that holds a part.
func valueOf(owner reflect.Value, p part) reflect.Value {
	value := member(owner, p.name)
	if !value.CanSet() {
		panic(unsupported("Go does not export the name " + p.name))
	}
	return value
}

// items returns the numbers or characters of a part. A single one is an array only if it is a constant char.
func items(value reflect.Value, p part) []reflect.Value {
	if value.Kind() != reflect.Array {
		if p.length == 0 {
			return nil
		}
		return []reflect.Value{value}
	}
	all := make([]reflect.Value, value.Len())
	for i := range all {
		all[i] = value.Index(i)
	}
	return all
}
