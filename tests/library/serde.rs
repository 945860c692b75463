use goiface::prelude::*;
use serde::Deserialize;
use serde::de::{IntoDeserializer, value::Error};
use std::collections::{BTreeMap, HashMap};

#[test]
fn json_arrives_ready_for_a_type_switch_and_goes_back() {
    let text = r#"{"a":[null,true,-1,2.5,"é"],"b":{},"max":18446744073709551615,"min":-9223372036854775808}"#;
    let value: Any = serde_json::from_str(text).unwrap();
    let map = value.assert::<BTreeMap<String, Any>>().unwrap();
    assert_eq!(map["a"], vec![Any::nil(), any!(true), any!(-1_i64), any!(2.5), any!(String::from("é"))]);
    assert_eq!((&map["max"], &map["min"]), (&any!(u64::MAX), &any!(i64::MIN)));
    assert_eq!(serde_json::to_string(&value).unwrap(), text);
    assert_eq!(serde_json::to_string(&serde_json::from_str::<SyncAny>(text).unwrap()).unwrap(), text);
}

#[test]
fn large_integers_lose_no_digits() {
    let read = |number: u128| Any::deserialize(IntoDeserializer::<Error>::into_deserializer(number)).unwrap();
    assert_eq!([read(1), read(1 << 64), read(u128::MAX)], [any!(1_i64), any!(1_i128 << 64), any!(u128::MAX)]);
    assert_eq!(
        serde_json::to_string(&any!(vec![any!(u128::MAX), any!(i128::MIN)])).unwrap(),
        format!("[{},{}]", u128::MAX, i128::MIN)
    );
}

/// This is how serde_json passes a number under its feature `arbitrary_precision`.
#[test]
fn a_number_passed_as_text_keeps_its_digits_or_is_refused() {
    let read = |text: &str| {
        let map = HashMap::from([("$serde_json::private::Number", text)]);
        Any::deserialize(IntoDeserializer::<Error>::into_deserializer(map)).map_err(|error| error.to_string())
    };
    assert_eq!(read("-170141183460469231731687303715884105728"), Ok(any!(i128::MIN)));
    assert_eq!((read("7"), read("1.5")), (Ok(any!(7_i64)), Ok(any!(1.5))));
    assert!(read(&"9".repeat(50)).unwrap_err().contains("too large"));
}

#[test]
fn what_cannot_be_written_is_an_error() {
    let error = |value: Any| serde_json::to_string(&value).unwrap_err().to_string();
    assert_eq!(
        error(any!(shapes::Rect(1.0, 1.0))),
        "cannot serialise Rect through an interface value; assert it first"
    );
    assert!(
        error((0..300).fold(Any::nil(), |inner, _| any!(vec![inner]))).contains("nested more than 128 deep")
    );
    assert_eq!(serde_json::to_string(&any!([Some(Box::new(0.1_f32)), None])).unwrap(), "[0.1,null]");
}
