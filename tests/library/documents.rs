//! A document means the same after it has passed through an `Any`, by each way in.

use goiface::SyncAny;
use goiface::document::{Datetime, Tagged};
use goiface::prelude::*;
use serde::de::IntoDeserializer;
use serde::de::value::{BytesDeserializer, Error, MapDeserializer};
use serde::{Deserialize, Serialize};
use std::collections::{BTreeMap, HashMap};

#[derive(Serialize, Deserialize)]
struct Flattened {
    #[serde(flatten)]
    rest: Any,
}

const JSON: &str = r#"{"":[],"1":{},"a":[null,true,-0.0,1e300,"é\u0000"],"max":18446744073709551615}"#;

const TOML: &str = r#"
date = 2020-01-02
times = [07:32:00.5, 1979-05-27T07:32:00, 1979-05-27T00:32:00-07:00, "1979-05-27"]
numbers = [-9223372036854775808, 0xff, 1.0, -inf]
none = []
[empty]
[[rows]]
at = 2020-01-02T03:04:05Z
[[rows]]
"#;

/// serde reads the keys of a struct with a flattened field as names, so the others lie one level down.
const YAML: &str = r#"
all:
  404: missing
  "404": text
  true: {"true": yes, ~: nil, 1.5: float, -1: {}}
  [1, 2]: []
  {a: b}: map
  list: &shared [~, .inf, 18446744073709551615, "1", "!no tag"]
  again: *shared
  "!key": {"!sole": key}
"#;

/// Checks each way in against the format's own `Value`, and gives what was read.
macro_rules! round_trip {
    ($format:ident, $text:expr, $from_value:expr) => {{
        let meaning = |text: &str| $format::from_str::<$format::Value>(text).unwrap();
        let read: Any = $format::from_str($text).unwrap();
        let flattened: Flattened = $format::from_str($text).unwrap();
        let from_value: Any = $from_value(meaning($text)).unwrap();
        assert_eq!((&flattened.rest, &from_value), (&read, &read));
        let shared: SyncAny = $format::from_str($text).unwrap();
        for written in
            [$format::to_string(&read), $format::to_string(&flattened), $format::to_string(&shared)]
        {
            assert_eq!(meaning(&written.unwrap()), meaning($text));
        }
        read
    }};
}

#[test]
fn json_comes_back_alike() {
    let read = round_trip!(serde_json, JSON, serde_json::from_value);
    assert_eq!(serde_json::to_value(&read).unwrap(), JSON.parse::<serde_json::Value>().unwrap());
}

#[test]
fn toml_keeps_its_dates() {
    let read = round_trip!(toml, TOML, toml::Value::try_into);
    let table = read.assert::<BTreeMap<String, Any>>().unwrap();
    assert_eq!(table["date"], Datetime("2020-01-02".into()));
    assert_eq!(table["times"].assert::<Vec<Any>>().unwrap()[3], String::from("1979-05-27"));
    let own: toml::Value = toml::from_str(TOML).unwrap();
    assert_eq!(toml::Value::try_from(&read), toml::Value::try_from(&own));
}

#[test]
fn yaml_keeps_the_types_of_its_keys() {
    let read = round_trip!(serde_yaml, YAML, serde_yaml::from_value);
    let map = read.assert::<BTreeMap<String, Any>>().unwrap()["all"].assert::<HashMap<Any, Any>>().unwrap();
    assert_eq!(map[&any!(404_i64)], String::from("missing"));
    assert_eq!(map[&any!(String::from("404"))], String::from("text"));
    assert_eq!(
        serde_yaml::to_value(&read).unwrap(),
        serde_yaml::from_str::<serde_yaml::Value>(YAML).unwrap()
    );
}

fn yaml_again(text: &str) -> String {
    serde_yaml::to_string(&serde_yaml::from_str::<Any>(text).unwrap()).unwrap()
}

#[test]
fn keys_that_are_no_strings_are_written_in_order() {
    let text: String = (-3..40).map(|key| format!("{key}: x\n")).collect();
    assert_eq!(yaml_again(&text), text);
}

#[test]
fn yaml_keeps_its_tags_and_integers_of_128_bits() {
    let tagged = "a: !Ref bucket\nb: !Join\n- !Empty null\n- c: 1\n";
    assert_eq!(yaml_again(tagged), tagged);
    let from_value: Any = serde_yaml::from_value(serde_yaml::from_str("!Ref 1").unwrap()).unwrap();
    assert_eq!(from_value, Tagged { tag: "Ref".into(), value: any!(1_i64) });
    let large = format!("- {}\n- {}\n", u128::MAX, i128::MIN);
    assert_eq!(yaml_again(&large), large);
}

#[test]
fn a_key_that_cannot_be_hashed_is_an_error() {
    for text in ["{1: 2}: x", "[[{1: 2}]]: x", "{a: {1: 2}}: x", "!Tag {1: 2}: x"] {
        let error = serde_yaml::from_str::<Any>(text).unwrap_err().to_string();
        assert!(error.starts_with("a key holds a map whose own keys are not all strings"), "{text}: {error}");
    }
}

#[test]
fn the_key_that_serde_json_reserves_stays_unless_it_has_a_number() {
    let text = r#"{"$serde_json::private::Number":"abc"}"#;
    assert_eq!(serde_json::to_string(&serde_json::from_str::<Any>(text).unwrap()).unwrap(), text);
}

#[test]
fn a_name_given_as_bytes_is_a_string() {
    let entries = [(BytesDeserializer::<Error>::new(b"name"), 1_u8.into_deserializer())];
    let read = Any::deserialize(MapDeserializer::<_, Error>::new(entries.into_iter())).unwrap();
    assert_eq!(read, BTreeMap::from([(String::from("name"), any!(1_i64))]));
}

#[test]
fn what_is_deep_enough_to_read_can_be_written_and_nothing_deeper() {
    use serde_json::{Value, json};
    let wrappers: [fn(Value) -> Value; 2] = [|inner| json!([inner]), |inner| json!({ "k": inner })];
    for wrap in wrappers {
        let nested = |depth| (0..depth).fold(json!(1), |inner, _| wrap(inner));
        let read: Any = serde_json::from_value(nested(128)).unwrap();
        assert_eq!(serde_json::to_value(&read).unwrap(), nested(128));
        let error = serde_json::from_value::<Any>(nested(129)).unwrap_err();
        assert_eq!(error.to_string(), "the document is nested more than 128 deep");
    }
}

#[test]
fn an_endless_document_is_an_error() {
    struct Endless;
    impl<'de> serde::Deserializer<'de> for Endless {
        type Error = Error;

        fn deserialize_any<V: serde::de::Visitor<'de>>(self, visitor: V) -> Result<V::Value, Error> {
            visitor.visit_some(Endless)
        }

        serde::forward_to_deserialize_any! {
            bool i8 i16 i32 i64 u8 u16 u32 u64 f32 f64 char str string bytes byte_buf option unit unit_struct
            newtype_struct seq tuple tuple_struct map struct enum identifier ignored_any
        }
    }
    assert!(Any::deserialize(Endless).unwrap_err().to_string().ends_with("more than 128 deep"));
}

fn random_yaml(random: &mut fastrand::Rng, depth: u8) -> serde_yaml::Value {
    use serde_yaml::Value;
    const TEXTS: [&str; 8] = ["", "1", "true", "~", "!a", "a: b", "é\n", "0x10"];
    match random.u8(..if depth == 0 { 6 } else { 8 }) {
        0 => Value::Null,
        1 => random.bool().into(),
        2 => random.i64(..).into(),
        3 => random.u64(..).into(),
        4 => (random.f64() * 1e3).into(),
        5 => TEXTS[random.usize(..TEXTS.len())].into(),
        6 => (0..random.u8(..4)).map(|_| random_yaml(random, depth - 1)).collect(),
        _ => {
            let entries =
                (0..random.u8(..4)).map(|_| (random_yaml(random, 0), random_yaml(random, depth - 1)));
            Value::Mapping(entries.collect())
        }
    }
}

#[test]
fn random_yaml_comes_back_alike() {
    let mut random = fastrand::Rng::with_seed(7);
    for _ in 0..300 {
        let document = BTreeMap::from([("all", random_yaml(&mut random, 4))]);
        round_trip!(serde_yaml, &serde_yaml::to_string(&document).unwrap(), serde_yaml::from_value);
    }
}
