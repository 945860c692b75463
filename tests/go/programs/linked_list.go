// Pins: nodes that point at each other through interface values keep their identity, get
// their links from an embedded struct, and can be compared and printed although they cycle.
package main

import (
	"fmt"
	"reflect"
)

type Node interface {
	Next() Node
	Prev() Node
	SetNext(n Node)
	SetPrev(n Node)
}
type Doubler interface{ Double() }
type List interface {
	Front() Node
	Back() Node
	Len() int
	InsertAfter(at, n Node)
	Remove(n Node)
}

type Links struct{ next, prev Node }
type Number struct {
	Links
	N int
}
type Word struct {
	Links
	Text string
}
type Chain struct {
	front, back Node
	count       int
}

func (l *Links) Next() Node     { return l.next }
func (l *Links) Prev() Node     { return l.prev }
func (l *Links) SetNext(n Node) { l.next = n }
func (l *Links) SetPrev(n Node) { l.prev = n }

func (n *Number) Double()        { n.N *= 2 }
func (n *Number) String() string { return fmt.Sprint("#", n.N) }
func (w *Word) String() string   { return w.Text }

func (c *Chain) Front() Node { return c.front }
func (c *Chain) Back() Node  { return c.back }
func (c *Chain) Len() int    { return c.count }

// A nil node stands for the end of the chain, on either side.
func (c *Chain) join(left, right Node) {
	if left == nil {
		c.front = right
	} else {
		left.SetNext(right)
	}
	if right == nil {
		c.back = left
	} else {
		right.SetPrev(left)
	}
}

func (c *Chain) InsertAfter(at, n Node) {
	following := c.front
	if at != nil {
		following = at.Next()
	}
	c.join(at, n)
	c.join(n, following)
	c.count++
}

func (c *Chain) Remove(n Node) {
	c.join(n.Prev(), n.Next())
	n.SetPrev(nil)
	n.SetNext(nil)
	c.count--
}

func walk(from Node, step func(Node) Node) []Node {
	nodes := []Node{}
	for n := from; n != nil; n = step(n) {
		nodes = append(nodes, n)
	}
	return nodes
}

func show(label string, l List) {
	fmt.Printf("%s: %v %v %d\n", label, walk(l.Front(), Node.Next), walk(l.Back(), Node.Prev), l.Len())
}

func build(nodes ...Node) List {
	var l List = &Chain{}
	for _, n := range nodes {
		l.InsertAfter(l.Back(), n)
	}
	return l
}

func main() {
	one, and, two := &Number{N: 1}, &Word{Text: "and"}, &Number{N: 2}
	show("empty", build())
	list := build(one, and, two)
	show("built", list)
	list.InsertAfter(nil, &Word{Text: "first"})
	list.InsertAfter(and, &Number{N: 7})
	show("inserted", list)
	fmt.Println("there and back:", one.Next().Prev() == Node(one), one.Next() == Node(two), two.Next() == nil)

	for _, n := range walk(list.Front(), Node.Next) {
		if d, ok := n.(Doubler); ok {
			d.Double()
		}
	}
	fmt.Println("doubled in place:", one.N, two.N)
	for _, n := range walk(list.Front(), Node.Next) {
		switch v := n.(type) {
		case *Word:
			v.Text += "!"
		case *Number:
			if v.N > 10 {
				list.Remove(n)
			}
		}
	}
	show("switched", list)

	alias := list
	alias.Remove(two)
	alias.InsertAfter(nil, two)
	show("moved through an alias", list)
	list.Remove(and)
	fmt.Println("removed node:", and, and.Next(), and.Prev() == nil)

	pair := func(n int) List { return build(&Number{N: n}, &Word{Text: "x"}) }
	fmt.Println("deep equal with cycles:", reflect.DeepEqual(pair(1), pair(1)), reflect.DeepEqual(pair(1), pair(2)), pair(1) == pair(1))
	for list.Len() > 0 {
		list.Remove(list.Back())
	}
	show("drained", alias)
	fmt.Println("the chain itself:", list)
}
