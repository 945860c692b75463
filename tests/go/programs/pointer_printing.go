// Pins: only an operand's own pointer is followed, and only to something with parts. Any
// other prints as its address, and a nil one does not panic even if it has a String method.
package main

import (
	"fmt"
	"regexp"
	"strings"
)

type Spot struct{ X, Y int }
type Leg struct{ Next *Spot }
type Tag struct{ Text string }
type Crate struct {
	Label *Tag
	spare *Tag
}
type Fault struct{ Text string }
type Miles int

func (t *Tag) String() string  { return "tag " + t.Text }
func (f *Fault) Error() string { return f.Text }

// Addresses change from run to run, and type names from language to language.
func show(label, format string, operands ...any) {
	text := regexp.MustCompile(`0x[0-9a-f]{6,}`).ReplaceAllString(fmt.Sprintf(format, operands...), "ADDRESS")
	fmt.Printf("%s: %s\n", label, strings.ReplaceAll(text, "*main.", "*"))
}

func main() {
	spot, miles, text := &Spot{1, 2}, Miles(3), "a"
	show("to parts", "%v %+v %03d %v %v", spot, spot, spot, &[]string{"a"}, &map[string]int{"k": 1})
	show("to no parts", "%v %v %v", &miles, &text, &spot)
	show("inside a value", "%v %+v %v %v", Leg{spot}, &Leg{spot}, []*Spot{spot, nil}, []any{spot})
	show("address and type", "%p %T %#x", spot, spot, &miles)
	show("wrong verb", "%s %s", &miles, Leg{nil})

	var none *Spot
	show("nil", "%v %+v [%7v] [%-7v] %p %d %x", none, none, none, none, none, none, none)
	show("nil, wrong verb", "%s %q %t", none, none, none)

	tag := &Tag{"a"}
	var noTag *Tag
	var noFault *Fault
	show("stringer", "%v %s %q [%7v] %v %p", tag, tag, tag, tag, []*Tag{tag}, tag)
	show("stringer in fields", "%v %+v", Crate{tag, tag}, Crate{})
	show("nil stringer", "%v %s %d %v %v %s", noTag, noTag, noTag, []*Tag{nil}, noFault, noFault)
	show("nil stringer, options", "[%7v] %q %x %.2s", noTag, noTag, noTag, noTag)
	show("spacing", "%s", fmt.Sprint(spot, none, tag, "s", spot))
}
