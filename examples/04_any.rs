//! Lost property: a shelf that takes anything, and a report that comes as JSON.
//!
//! Reading JSON needs goiface's feature `serde`.

use goiface::fmt::printf;
use goiface::prelude::*;
use std::collections::{BTreeMap, HashMap};

#[derive(Implements, PartialEq, Hash)]
struct Umbrella {
    colour: &'static str,
    ribs: u8,
}

// JSON arrives as nil, bool, i64, f64, String, Vec<Any> and BTreeMap<String, Any>.
fn walk(path: &str, value: &Any) {
    type_switch!(v = value {
        nil => println!("{path} is unknown"),
        i64 | f64 => println!("{path} is the number {v}"),
        String => println!("{path} has {} letters", v.len()),
        Vec<Any> => v.iter().enumerate().for_each(|(index, item)| walk(&format!("{path}[{index}]"), item)),
        BTreeMap<String, Any> => v.iter().for_each(|(key, item)| walk(&format!("{path}.{key}"), item)),
        _ => printf!("%s is the %T %[2]v\n", path, v),
    });
}

fn main() -> serde_json::Result<()> {
    // Go: shelf := []any{3, "scarf", Umbrella{"red", 8}, []float64{0.5, 2}}
    let shelf = [any!(3), any!("scarf"), any!(Umbrella { colour: "red", ribs: 8 }), any!(vec![0.5, 2.0])];
    for item in &shelf {
        printf!("%-8T %v\n", item, item);
    }

    // Go: owners := map[any]string{}. Keys of two types are never equal.
    let mut owners = HashMap::new();
    owners.insert(any!(3), "Ada");
    owners.insert(any!("3"), "Bo");
    owners.insert(any!(Umbrella { colour: "red", ribs: 8 }), "Cy");
    printf!("%+v belongs to %s\n", shelf[2], owners[&shelf[2]]);

    let report: Any =
        serde_json::from_str(r#"{"item": "hat", "sizes": [57, 58.5], "owner": null, "wet": true}"#)?;
    walk("report", &report);
    Ok(())
}
