// The Go side of the benchmark. For each line "operation,order,passes" on standard input, it prints
// the nanoseconds that so many passes took, and their checksum. The driver generates many.go.
package main

import (
	"bufio"
	"fmt"
	"io"
	"math"
	"os"
	"sort"
	"strconv"
	"strings"
	"time"
)

type Shape interface{ Area() float64 }
type Solid interface{ Volume() float64 }

type pair struct{ X, Y float64 }
type (
	T0 pair
	T1 pair
	T2 pair
	T3 pair
	T4 pair
	T5 pair
	T6 pair
	T7 pair
)

func (t T0) Area() float64   { return t.X * t.Y }
func (t T1) Area() float64   { return t.X + t.Y }
func (t T2) Area() float64   { return t.X - t.Y }
func (t T3) Area() float64   { return t.X*t.X + t.Y }
func (t T4) Area() float64   { return t.Y*t.Y - t.X }
func (t T5) Area() float64   { return 2*t.X + t.Y }
func (t T6) Area() float64   { return t.X + 3*t.Y }
func (t T7) Area() float64   { return (t.X + 1) * t.Y }
func (t T0) Volume() float64 { return t.X * t.Y * t.Y }
func (t T2) Volume() float64 { return t.X * t.X * t.Y }
func (t T4) Volume() float64 { return t.X + t.Y + t.Y }
func (t T6) Volume() float64 { return t.X - t.Y - t.Y }

type item struct {
	kind int
	pair
}

func items(order string, kinds int) []item {
	state, all := uint64(1), make([]item, map[string]int{"One": 1024, "Short": 1024, "Long": 65536}[order])
	next := func() int {
		state = state*6364136223846793005 + 1442695040888963407
		return int(state >> 33)
	}
	for i := range all {
		all[i] = item{next() % kinds, pair{float64(next()%1000 + 1), float64(next()%1000 + 1)}}
		if order == "One" {
			all[i].kind = 0
		}
	}
	return all
}

func shape(it item) Shape {
	switch it.kind & 7 {
	case 0:
		return T0(it.pair)
	case 1:
		return T1(it.pair)
	case 2:
		return T2(it.pair)
	case 3:
		return T3(it.pair)
	case 4:
		return T4(it.pair)
	case 5:
		return T5(it.pair)
	case 6:
		return T6(it.pair)
	}
	return T7(it.pair)
}

func call(shapes []Shape) (sum uint64) {
	for _, s := range shapes {
		sum += math.Float64bits(s.Area())
	}
	return
}

func assertType(shapes []Shape) (sum uint64) {
	for _, s := range shapes {
		if t, ok := s.(T0); ok {
			sum += math.Float64bits(t.X)
		}
	}
	return
}

func assertInterface(shapes []Shape) (sum uint64) {
	for _, s := range shapes {
		if solid, ok := s.(Solid); ok {
			sum += math.Float64bits(solid.Volume())
		}
	}
	return
}

func typeSwitch(shapes []Shape) (sum uint64) {
	for _, s := range shapes {
		area := 0.0
		switch t := s.(type) {
		case T0:
			area = t.Area()
		case T1:
			area = t.Area()
		case T2:
			area = t.Area()
		case T3:
			area = t.Area()
		case T4:
			area = t.Area()
		case T5:
			area = t.Area()
		case T6:
			area = t.Area()
		case T7:
			area = t.Area()
		}
		sum += math.Float64bits(area)
	}
	return
}

var escaped Shape

type source struct{ rest []byte }
type sink struct{ bytes []byte }
type numbers []float64

func (s *source) Read(buf []byte) (int, error) {
	if len(s.rest) == 0 {
		return 0, io.EOF
	}
	n := copy(buf, s.rest)
	s.rest = s.rest[n:]
	return n, nil
}

func (s *sink) Write(buf []byte) (int, error) {
	s.bytes = append(s.bytes, buf...)
	return len(buf), nil
}

func (n numbers) Len() int           { return len(n) }
func (n numbers) Less(i, j int) bool { return n[i] < n[j] }
func (n numbers) Swap(i, j int)      { n[i], n[j] = n[j], n[i] }

func prepare(operation, order string) func() uint64 {
	all := items(order, 8)
	over := func(all []item, make func(item) Shape, work func([]Shape) uint64) func() uint64 {
		var shapes []Shape
		for _, it := range all {
			shapes = append(shapes, make(it))
		}
		return func() uint64 { return work(shapes) }
	}
	switch operation {
	case "call":
		return over(all, shape, call)
	case "type":
		return over(all, shape, assertType)
	case "interface":
		return over(all, shape, assertInterface)
	case "switch":
		return over(all, shape, typeSwitch)
	case "1000 types":
		return over(items(order, 1000), func(it item) Shape { return many[it.kind](it.pair) }, assertInterface)
	case "create":
		return func() (sum uint64) {
			for _, it := range all {
				escaped = shape(it)
				sum += math.Float64bits(it.X)
			}
			return
		}
	case "sprintf":
		return func() (sum uint64) {
			for _, it := range all {
				text := fmt.Sprintf("%s has %d parts, %5x, %.2f kg, %v", "crate", int64(it.X), it.kind, it.X/it.Y, it.kind > 3)
				sum += math.Float64bits(float64(len(text) + int(text[len(text)-12])))
			}
			return
		}
	case "copy":
		bytes, to := []byte(strings.Repeat("\a", 1024*len(all))), &sink{}
		return func() uint64 {
			to.bytes = to.bytes[:0]
			n, _ := io.Copy(to, &source{bytes})
			return uint64(n)
		}
	case "sort":
		return func() (sum uint64) {
			data := make(numbers, len(all))
			for i, it := range all {
				data[i] = 1000*it.X + it.Y
			}
			sort.Sort(data)
			for _, number := range data {
				sum = sum*31 + uint64(number)
			}
			return
		}
	}
	panic("unknown operation " + operation)
}

func main() {
	var pass func() uint64
	prepared := ""
	for lines := bufio.NewScanner(os.Stdin); lines.Scan(); {
		request := strings.Split(lines.Text(), ",")
		if prepared != request[0]+request[1] {
			pass, prepared = prepare(request[0], request[1]), request[0]+request[1]
		}
		passes, _ := strconv.Atoi(request[2])
		start, checksum := time.Now(), uint64(0)
		for range passes {
			checksum = pass()
		}
		fmt.Println(time.Since(start).Nanoseconds(), checksum)
	}
}
