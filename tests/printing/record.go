// Records how Go prints: go run record.go > grid.jsonl
//
// The first line lists the modifiers. A "cells" line has a type, a value, a verb and a result for
// each modifier. A "format" line has a format and its result for three fixed arguments.
package main

import (
	"encoding/hex"
	"encoding/json"
	"fmt"
	"math"
	"math/rand"
	"os"
	"strconv"
)

var modifiers = []string{"", "+", "-", "#", " ", "0", "1", "9", "-9", "09", "+09", "-09", "#09", " 09", "# ", "+#", ".0", ".", ".1",
	".3", "#.0", "#.3", "9.0", "9.3", "-9.3", "09.3", "+.17", "#30.20"}

func main() {
	out := json.NewEncoder(os.Stdout)
	out.SetEscapeHTML(false)
	out.Encode(modifiers)
	cells := func(kind, text string, value any, verbs string) {
		for _, verb := range verbs {
			line := []string{"cells", kind, text, string(verb)}
			for _, modifier := range modifiers {
				line = append(line, fmt.Sprintf("%"+modifier+string(verb), value))
			}
			out.Encode(line)
		}
	}

	for _, n := range []int64{0, 1, -1, 8, 39, 127, -255, 0xA0, 0xE9, 0x301, 0xD800, 0x1F600, 0x110000, math.MaxInt64, math.MinInt64} {
		cells("i64", fmt.Sprint(n), n, "vdboOxXcqUs")
	}
	cells("u64", fmt.Sprint(uint64(math.MaxUint64)), uint64(math.MaxUint64), "vdbxcUt")
	for _, x := range []float64{0, math.Copysign(0, -1), 1, -1.5, 0.5, 2.5, 9.9995, 0.0001, 0.00001234, 123456, 999999.5, 1e6, 1e21,
		1.0 / 3, 1.96875, 5e-324, 2.2250738585072014e-308, 1e23, math.Inf(1), math.Inf(-1), math.NaN()} {
		cells("f64", strconv.FormatFloat(x, 'e', -1, 64), x, "veEfFgGxXbd")
	}
	cells("f64", "1.7976931348623157e308", math.MaxFloat64, "vegx")
	for _, x := range []float32{0.1, -16777216, 3.4028235e38, 1e-45} {
		cells("f32", strconv.FormatFloat(float64(x), 'e', -1, 32), x, "vefgxb")
	}
	for _, s := range []string{"", "go", "héllo wörld", "日本語", "a\"b\\c`d", "tab\tnew\nbell\a\x7f", "\u00a0\u00ad\u0301\ufeff\ufffd😀", "%d%!"} {
		cells("string", s, s, "vsqxXd")
	}
	for _, b := range [][]byte{{}, {1, 'a'}, []byte("é!")} {
		cells("bytes", hex.EncodeToString(b), b, "vdsqxX")
	}
	cells("bytes", "ff61c3", []byte{0xff, 'a', 0xc3}, "qx")
	for _, b := range []bool{true, false} {
		cells("bool", fmt.Sprint(b), b, "vtd")
	}
	cells("nil", "", nil, "vdsT")
	cells("list", "", []any{int64(7), "a", nil, 1.5, []int64{1, 2}, map[string]bool{"y": true, "n": false}}, "vdsx")

	random := rand.New(rand.NewSource(1))
	pieces := []string{"%", "%", "%", "%", "d", "s", "v", "x", "é", "[1]", "[2]", "[3]", "[4]", "[0]", "[", "]", "*", ".", "3", "-", "+", "0", " ", "!", "99999999"}
	for range 1500 {
		format := "%"
		for range random.Intn(8) {
			format += pieces[random.Intn(len(pieces))]
		}
		out.Encode([]string{"format", format, fmt.Sprintf(format, int64(4), int64(-3), "go")})
	}
}
