package main

import (
	"bytes"
	"encoding/hex"
	"math"
	"reflect"
	"strconv"
)

// The generated range check is off, since it also refuses valid values, such as a string that is padded with zeros.
const doRangeCheck = false

type encoder struct {
	schema
	tokens []string
}

func encode(s schema, name string, tokens []string) string {
	for _, m := range s.messages {
		if m.name != name {
			continue
		}
		body := create(m.empty)
		(&encoder{s, tokens}).fill(body, m.parts)
		var out bytes.Buffer
		check(call(headerFor(s, m, body), "Encode", s.marshaller, &out))
		check(call(body, "Encode", s.marshaller, &out, doRangeCheck))
		return hex.EncodeToString(out.Bytes())
	}
	panic("there is no message " + name)
}

// headerFor fills in the header, which the generated code leaves to its caller.
func headerFor(s schema, m message, body reflect.Value) reflect.Value {
	header := create(s.header)
	member(header, "BlockLength").Set(call(body, "SbeBlockLength"))
	member(header, "TemplateId").Set(call(body, "SbeTemplateId"))
	member(header, "SchemaId").Set(call(body, "SbeSchemaId"))
	member(header, "Version").Set(call(body, "SbeSchemaVersion"))
	counts := map[string]int{}
	for _, p := range m.parts {
		counts[p.kind]++
	}
	for name, kind := range map[string]string{"NumGroups": "group", "NumVarDataFields": "data"} {
		if count := header.FieldByName(name); count.IsValid() {
			setNumber(count, strconv.Itoa(counts[kind]))
		}
	}
	return header
}

func (e *encoder) next() string {
	token := e.tokens[0]
	e.tokens = e.tokens[1:]
	return token
}

func (e *encoder) fill(owner reflect.Value, parts []part) {
	for _, p := range parts {
		if !p.constant {
			e.set(owner, p)
		}
	}
}

func (e *encoder) set(owner reflect.Value, p part) {
	target := valueOf(owner, p)
	switch p.kind {
	case "number", "array":
		for _, item := range items(target, p) {
			if token := e.next(); token == "~" {
				item.Set(call(owner, p.name+"NullValue"))
			} else {
				setNumber(item, token)
			}
		}
	case "text":
		if token := e.next(); token == "~" {
			for _, item := range items(target, p) {
				item.Set(call(owner, p.name+"NullValue"))
			}
		} else {
			setText(items(target, p), must(hex.DecodeString(token[1:])))
		}
	case "enum":
		name := e.next()
		if name == "~" {
			name = "NullValue"
		}
		setNumber(target, number(member(e.valuesOf(target), name)))
	case "set":
		for i, digit := range e.next()[1:] {
			if digit == '1' {
				e.choice(target, p.names[i]).SetBool(true)
			}
		}
	case "composite":
		e.fill(target, p.parts)
	case "group":
		count := must(strconv.Atoi(e.next()))
		target.Set(reflect.MakeSlice(target.Type(), count, count))
		for i := 0; i < count; i++ {
			e.fill(target.Index(i), p.parts)
		}
	case "data":
		target.SetBytes(must(hex.DecodeString(e.next()[1:])))
	}
}

func setText(characters []reflect.Value, text []byte) {
	if len(text) > len(characters) {
		panic(unsupported("a Go array cannot be given more items than it has"))
	}
	for i, code := range text {
		characters[i].SetUint(uint64(code))
	}
}

func setNumber(target reflect.Value, token string) {
	switch {
	case target.CanFloat():
		target.SetFloat(math.Float64frombits(must(strconv.ParseUint(token[1:], 16, 64))))
	case target.CanInt():
		target.SetInt(must(strconv.ParseInt(token, 10, target.Type().Bits())))
	default:
		target.SetUint(must(strconv.ParseUint(token, 10, target.Type().Bits())))
	}
}
