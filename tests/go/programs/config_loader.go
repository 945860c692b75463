// Fills any struct from a map of any, by tags.
package main

import (
	"fmt"
	"maps"
	"reflect"
	"slices"
)

func load(target any, data map[string]any) error {
	return fill(reflect.ValueOf(target).Elem(), data)
}

func fill(target reflect.Value, data map[string]any) error {
	for i := range target.NumField() {
		field := target.Type().Field(i)
		key, tagged := field.Tag.Lookup("cfg")
		if !tagged || !field.IsExported() {
			continue
		}
		place := target.Field(i)
		if value, given := data[key]; given {
			if err := assign(place, value); err != nil {
				return fmt.Errorf("%s: %w", key, err)
			}
		}
		if field.Tag.Get("required") != "" && place.IsZero() {
			return fmt.Errorf("%s: is required", key)
		}
	}
	return nil
}

func made(t reflect.Type, value any) (reflect.Value, error) {
	fresh := reflect.New(t).Elem()
	return fresh, assign(fresh, value)
}

func assign(place reflect.Value, value any) error {
	misfit := fmt.Errorf("%v does not fit", value)
	if value == nil {
		place.SetZero()
		return nil
	}
	if reflect.TypeOf(value).AssignableTo(place.Type()) {
		place.Set(reflect.ValueOf(value))
		return nil
	}
	if place.Kind() == reflect.Pointer {
		target, err := made(place.Type().Elem(), value)
		if err == nil {
			place.Set(target.Addr())
		}
		return err
	}
	switch v := value.(type) {
	case int64:
		switch {
		case place.CanInt() && !place.OverflowInt(v):
			place.SetInt(v)
		case place.CanUint() && v >= 0 && !place.OverflowUint(uint64(v)):
			place.SetUint(uint64(v))
		default:
			return misfit
		}
	case float64:
		if !place.CanFloat() || place.OverflowFloat(v) {
			return misfit
		}
		place.SetFloat(v)
	case string:
		if place.Kind() != reflect.String {
			return misfit
		}
		place.SetString(v)
	case []any:
		if place.Kind() != reflect.Slice {
			return misfit
		}
		for _, item := range v {
			fresh, err := made(place.Type().Elem(), item)
			if err != nil {
				return err
			}
			place.Set(reflect.Append(place, fresh))
		}
	case map[string]any:
		if place.Kind() == reflect.Struct {
			return fill(place, v)
		}
		if place.Kind() != reflect.Map {
			return misfit
		}
		if place.IsNil() {
			place.Set(reflect.MakeMap(place.Type()))
		}
		for _, key := range slices.Sorted(maps.Keys(v)) {
			fresh, err := made(place.Type().Elem(), v[key])
			if err != nil {
				return err
			}
			place.SetMapIndex(reflect.ValueOf(key), fresh)
		}
	default:
		return misfit
	}
	return nil
}

type Level int8

type Backend struct {
	Host   string `cfg:"host" required:"yes"`
	Weight uint8  `cfg:"weight"`
}

type Banner struct{ Text string }

func (b Banner) String() string { return "** " + b.Text + " **" }

type Config struct {
	Name     string             `cfg:"name" required:"yes"`
	Port     uint16             `cfg:"port"`
	Level    Level              `cfg:"level"`
	Ratio    float32            `cfg:"ratio"`
	Verbose  bool               `cfg:"verbose"`
	Retries  *int32             `cfg:"retries"`
	Primary  Backend            `cfg:"primary"`
	Backends []Backend          `cfg:"backends"`
	Limits   map[string][]int16 `cfg:"limits"`
	Banner   fmt.Stringer       `cfg:"banner"`
	Extras   []any              `cfg:"extras"`
	Note     any                `cfg:"note"`
	Untagged int32
	secret   string `cfg:"secret"`
}

type table = map[string]any

func main() {
	var c Config
	fmt.Println("load:", load(&c, table{
		"name": "edge", "port": int64(8443), "level": int64(-2), "ratio": 0.25, "verbose": true,
		"retries": int64(3), "primary": table{"host": "a", "weight": int64(200)},
		"backends": []any{table{"host": "b"}, table{"host": "c", "weight": int64(1)}},
		"limits":   table{"read": []any{int64(1), int64(-2)}, "write": []any{}},
		"banner":   Banner{"hello"}, "extras": []any{int64(1), nil, "x"}, "note": table{"k": 1.5},
		"Untagged": int64(9), "secret": "s",
	}))
	fmt.Println("scalars:", c.Name, c.Port, c.Level, c.Ratio, c.Verbose, *c.Retries)
	fmt.Println("containers:", c.Primary, c.Backends, c.Limits)
	fmt.Println("interfaces:", c.Banner, c.Extras, c.Note)
	fmt.Printf("left alone: %d %q\n", c.Untagged, c.secret)

	fmt.Println("clear:", load(&c, table{"port": nil, "retries": nil, "primary": nil, "banner": nil}))
	v := reflect.ValueOf(c)
	for i := range v.NumField() {
		if key, tagged := v.Type().Field(i).Tag.Lookup("cfg"); tagged && v.Field(i).IsZero() {
			fmt.Println("zero:", key)
		}
	}
	fmt.Println("nil:", v.Field(5).IsNil(), v.Field(9).IsNil(), v.Field(11).IsNil())
	fmt.Println("methods of the fields:", v.Field(9).Type().NumMethod(), v.Field(11).Type().NumMethod())

	for _, faulty := range []table{
		{"name": ""}, {"port": int64(70000)}, {"port": int64(-1)}, {"level": int64(128)}, {"ratio": 1e39},
		{"verbose": "yes"}, {"retries": int64(1) << 40}, {"backends": []any{table{"weight": int64(1)}}},
		{"limits": table{"read": []any{int64(40000)}}}, {"banner": int64(1)}, {"primary": []any{}},
	} {
		fmt.Println("faulty:", load(&Config{Name: "n"}, faulty))
	}
}
