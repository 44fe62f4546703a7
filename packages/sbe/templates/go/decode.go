package main

import (
	"bytes"
	"encoding/hex"
	"fmt"
	"math"
	"reflect"
	"strconv"
)

type decoder struct {
	schema
	version any
	tokens  []string
}

func decode(s schema, text string) []string {
	in := bytes.NewReader(must(hex.DecodeString(text)))
	header := create(s.header)
	// The version is not known before the header is read, so all of the header's members count.
	check(call(header, "Decode", s.marshaller, in, math.MaxUint16))
	templateId, schemaId := member(header, "TemplateId"), member(header, "SchemaId")
	for _, m := range s.messages {
		body := create(m.empty)
		if !isSame(templateId, call(body, "SbeTemplateId")) || !isSame(schemaId, call(body, "SbeSchemaId")) {
			continue
		}
		d := decoder{s, member(header, "Version").Interface(), []string{m.name}}
		check(call(body, "Decode", s.marshaller, in, d.version, member(header, "BlockLength").Interface(), doRangeCheck))
		d.readAll(body, m.parts)
		return d.tokens
	}
	panic(refusal{fmt.Errorf("no message has templateId %v and schemaId %v", templateId, schemaId)})
}

func (d *decoder) add(token string) {
	d.tokens = append(d.tokens, token)
}

func (d *decoder) readAll(owner reflect.Value, parts []part) {
	for _, p := range parts {
		value := valueOf(owner, p)
		if call(owner, p.name+"InActingVersion", d.version).Bool() {
			d.read(owner, value, p)
		} else {
			d.add("-")
		}
	}
}

func (d *decoder) read(owner, value reflect.Value, p part) {
	mayBeNull := p.optional && !p.constant
	switch p.kind {
	case "number", "array":
		isNull := mayBeNull && areAllNull(owner, value, p)
		for _, item := range items(value, p) {
			if isNull {
				d.add("~")
			} else {
				d.add(number(item))
			}
		}
	case "text":
		if mayBeNull && areAllNull(owner, value, p) {
			d.add("~")
		} else {
			d.add(textOf(items(value, p)))
		}
	case "enum":
		if mayBeNull && isSame(value, member(d.valuesOf(value), "NullValue")) {
			d.add("~")
		} else {
			d.add(d.nameOf(value, p.names))
		}
	case "set":
		d.add(d.choicesOf(value, p.names))
	case "composite":
		d.readAll(value, p.parts)
	case "group":
		d.add(strconv.Itoa(value.Len()))
		for i := 0; i < value.Len(); i++ {
			d.readAll(value.Index(i), p.parts)
		}
	case "data":
		d.add("x" + hex.EncodeToString(value.Bytes()))
	}
}

func areAllNull(owner, value reflect.Value, p part) bool {
	null := call(owner, p.name+"NullValue")
	for _, item := range items(value, p) {
		if !isSame(item, null) {
			return false
		}
	}
	return true
}

func textOf(characters []reflect.Value) string {
	text := make([]byte, len(characters))
	for i, character := range characters {
		text[i] = byte(character.Uint())
	}
	return "x" + hex.EncodeToString(text)
}

func (d *decoder) nameOf(enum reflect.Value, names []string) string {
	values := d.valuesOf(enum)
	for _, name := range names {
		if isSame(enum, member(values, name)) {
			return name
		}
	}
	return "#" + number(enum)
}

func (d *decoder) choicesOf(set reflect.Value, names []string) string {
	token := "s"
	for _, name := range names {
		if d.choice(set, name).Bool() {
			token += "1"
		} else {
			token += "0"
		}
	}
	return token
}

// isSame compares two numbers of one type. Any NaN is the same as any other.
func isSame(a, b reflect.Value) bool {
	if a.CanFloat() {
		return a.Float() == b.Float() || math.IsNaN(a.Float()) && math.IsNaN(b.Float())
	}
	return number(a) == number(b)
}

func number(value reflect.Value) string {
	switch {
	case value.CanFloat():
		return fmt.Sprintf("f%016x", math.Float64bits(value.Float()))
	case value.CanInt():
		return strconv.FormatInt(value.Int(), 10)
	}
	return strconv.FormatUint(value.Uint(), 10)
}
