// Pins: a pointer in an interface is shared with all its other holders, is known by its
// identity, and lends its methods to a struct that embeds it.
package main

import (
	"fmt"
	"slices"
	"sync"
)

type Observer interface{ Notify(topic string, level int) }
type Resetter interface{ Reset() }

type Tally struct{ Events, Peak int }
type Journal struct{ Lines []string }
type Alarm struct {
	*Journal
	Limit int
}
type Relay struct{ *Tally }
type Once struct {
	Station *Station
	Self    Observer
	Seen    string
}
type Station struct{ Observers []Observer }
type Meter struct {
	mutex sync.Mutex
	Sum   int
}

func (t *Tally) Notify(topic string, level int) {
	t.Events++
	t.Peak = max(t.Peak, level)
}
func (t *Tally) Reset()         { *t = Tally{} }
func (t *Tally) String() string { return fmt.Sprintf("%d events up to %d", t.Events, t.Peak) }

func (j *Journal) Notify(topic string, level int) {
	j.Lines = append(j.Lines, fmt.Sprintf("%s=%d", topic, level))
}
func (j *Journal) Reset() { j.Lines = nil }

func (a Alarm) Notify(topic string, level int) {
	if level > a.Limit {
		a.Journal.Notify("ALARM "+topic, level)
	}
}

// Once leaves the station while the station is calling it.
func (o *Once) Notify(topic string, level int) {
	o.Seen += topic
	o.Station.Remove(o.Self)
}

func (m *Meter) Notify(topic string, level int) {
	m.mutex.Lock()
	defer m.mutex.Unlock()
	m.Sum += level
}

func (s *Station) Add(o Observer) { s.Observers = append(s.Observers, o) }

func (s *Station) Remove(o Observer) bool {
	at := slices.Index(s.Observers, o)
	if at >= 0 {
		s.Observers = slices.Delete(s.Observers, at, at+1)
	}
	return at >= 0
}

func (s *Station) Snapshot() []Observer { return slices.Clone(s.Observers) }

func publish(s *Station, topic string, level int) {
	for _, o := range s.Snapshot() {
		o.Notify(topic, level)
	}
}

func main() {
	tally, journal := &Tally{}, &Journal{}
	north, south := &Station{}, &Station{}
	north.Add(tally)
	north.Add(journal)
	south.Add(Relay{tally})
	south.Add(Alarm{journal, 5})
	publish(north, "wind", 3)
	publish(south, "rain", 4)
	publish(south, "tide", 9)
	fmt.Println("one tally, two stations:", tally.Events, tally.Peak)
	fmt.Println("one journal, two writers:", journal)
	fmt.Println("stringer, own and promoted:", tally, south.Observers[0])

	fmt.Println("identity:", north.Observers[0] == Observer(tally), Observer(&Tally{}) == Observer(&Tally{}))
	fmt.Println("a wrapper is another value:", south.Observers[0] == Observer(tally), south.Observers[0] == Observer(Relay{tally}))
	names := map[Observer]string{tally: "tally", journal: "journal"}
	publish(north, "fog", 1)
	fmt.Println("a key outlasts mutation:", names[north.Observers[0]], names[north.Observers[1]], len(names))
	fmt.Println("remove:", north.Remove(&Journal{}), north.Remove(journal), len(north.Observers))

	once := &Once{Station: north}
	once.Self = once
	north.Add(once)
	publish(north, "hail", 2)
	publish(north, "snow", 2)
	fmt.Println("leaves during a call:", once.Seen, len(north.Observers), tally)

	north.Observers[0].(*Tally).Peak = 100
	fmt.Println("mutation through an assertion:", tally)
	for _, o := range south.Observers {
		if r, ok := o.(Resetter); ok {
			r.Reset()
		}
	}
	fmt.Println("reset through embedded pointers:", tally, journal)

	meter := &Meter{}
	var shared Observer = meter
	var group sync.WaitGroup
	for level := 1; level <= 4; level++ {
		group.Add(1)
		go func() {
			defer group.Done()
			for range 100 {
				shared.Notify("load", level)
			}
		}()
	}
	group.Wait()
	fmt.Println("four threads:", meter.Sum)
}
