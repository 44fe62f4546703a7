// A conformkit driver for packageurl-go.
package main

import (
	"encoding/json"
	"fmt"
	"os"
	"unicode/utf8"

	packageurl "github.com/package-url/packageurl-go"
)

type object = map[string]any

// text refuses bytes that are not UTF-8, which encoding/json would silently replace.
func text(value string) string {
	if !utf8.ValidString(value) {
		panic(fmt.Sprintf("the library returned %q, which is not UTF-8", value))
	}
	return value
}

func decode[T any](input json.RawMessage) (value T) {
	if err := json.Unmarshal(input, &value); err != nil {
		panic(err)
	}
	return value
}

func components(purl packageurl.PackageURL) object {
	qualifiers := object{}
	for _, pair := range purl.Qualifiers {
		qualifiers[text(pair.Key)] = text(pair.Value)
	}
	return object{
		"type": text(purl.Type), "namespace": text(purl.Namespace), "name": text(purl.Name),
		"version": text(purl.Version), "qualifiers": qualifiers, "subpath": text(purl.Subpath),
	}
}

func build(input json.RawMessage) (packageurl.PackageURL, error) {
	c := decode[struct {
		Type, Namespace, Name, Version, Subpath string
		Qualifiers                              map[string]string
	}](input)
	qualifiers := packageurl.QualifiersFromMap(c.Qualifiers)
	purl := packageurl.NewPackageURL(c.Type, c.Namespace, c.Name, c.Version, qualifiers, c.Subpath)
	var err error
	// The constructor checks nothing, and releases before 0.1.2 have no Normalize.
	if checked, ok := any(purl).(interface{ Normalize() error }); ok {
		err = checked.Normalize()
	}
	return *purl, err
}

func answer(op string, input json.RawMessage) (reply object) {
	defer func() {
		if cause := recover(); cause != nil {
			reply = object{"crash": fmt.Sprint(cause)}
		}
	}()
	var purl packageurl.PackageURL
	var err error
	switch op {
	case "describe":
		return object{"output": object{"name": "packageurl-go", "version": "0.1.7"}}
	case "parse", "roundtrip":
		purl, err = packageurl.FromString(decode[string](input))
	case "build":
		purl, err = build(input)
	default:
		return object{"unsupported": op}
	}
	if err != nil {
		return object{"error": err.Error()}
	}
	if op == "parse" {
		return object{"output": components(purl)}
	}
	return object{"output": text(purl.ToString())}
}

func main() {
	requests, replies := json.NewDecoder(os.Stdin), json.NewEncoder(os.Stdout)
	for {
		var request struct {
			ID    int
			Op    string
			Input json.RawMessage
		}
		if requests.Decode(&request) != nil {
			return
		}
		reply := answer(request.Op, request.Input)
		reply["id"] = request.ID
		if err := replies.Encode(reply); err != nil {
			panic(err)
		}
	}
}
