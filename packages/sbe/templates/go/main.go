// Answers one request per line with the structs that sbe-tool generates. It finds their members by name, through
// reflection, so all that is written for a schema is a table of names.
package main

import (
	"bufio"
	"fmt"
	"os"
	"strconv"
	"strings"
)

// A refusal is an error that the generated code returned, or a header that is not of this schema.
type refusal struct{ error }

// An unsupported value is one that the structs cannot be given.
type unsupported string

func answer(line string) (reply string) {
	defer func() {
		switch failure := recover().(type) {
		case nil:
		case refusal:
			reply = "error " + failure.Error()
		case unsupported:
			reply = "unsupported " + string(failure)
		default:
			reply = fmt.Sprint("crash ", failure)
		}
	}()
	words := strings.Fields(line)
	schema := schemas[must(strconv.Atoi(words[1]))]
	if words[0] == "encode" {
		return "ok " + encode(schema, words[2], words[3:])
	}
	return "ok " + strings.Join(decode(schema, strings.Join(words[2:], "")), " ")
}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func main() {
	input := bufio.NewReader(os.Stdin)
	for {
		line, err := input.ReadString('\n')
		if err != nil {
			return
		}
		fmt.Println(strings.ReplaceAll(answer(line), "\n", " "))
	}
}
