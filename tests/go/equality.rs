use crate::harness::attempt;
use goiface::prelude::*;
use std::collections::HashMap;
use std::hash::{Hash, Hasher};

#[interface]
trait Ranker {
    fn rank(&self) -> i32;
}
#[interface]
trait Suited {
    fn suit(&self) -> &str;
}
#[interface]
trait RankerAndSuited: Ranker + Suited {}

#[derive(Implements, Clone, Copy, PartialEq, Hash)]
struct Card(i32, &'static str);
#[derive(Implements, PartialEq, Hash)]
struct Token(i32, &'static str);
/// Go's slices and maps, like these, have no `==` and no hash.
#[derive(Implements)]
struct Slice<T>(Vec<T>);
#[derive(Implements, Default)]
struct Map(HashMap<String, i32>);
#[derive(Implements)]
struct Hand(&'static str, Slice<i32>);
#[derive(Implements)]
struct Slot(i32, Any, i32);
#[derive(Implements, PartialEq, Hash)]
struct Score(i32);

// The derive may compare fields in any order, where Go goes from first to last.
impl PartialEq for Slot {
    fn eq(&self, other: &Self) -> bool {
        (self.0, &self.1, self.2) == (other.0, &other.1, other.2)
    }
}
impl Hash for Slot {
    fn hash<H: Hasher>(&self, state: &mut H) {
        (self.0, &self.1, self.2).hash(state);
    }
}

#[methods]
impl<T> Slice<T> {}
#[methods]
impl Card {
    fn rank(&self) -> i32 {
        self.0
    }
    fn suit(&self) -> &str {
        self.1
    }
}
#[methods]
impl Token {
    fn rank(&self) -> i32 {
        self.0
    }
}

fn classify(message: &str) -> String {
    ["uncomparable", "unhashable"].into_iter().find(|word| message.contains(word)).unwrap_or("other").into()
}

fn compare(label: &str, a: Any, b: Any) {
    attempt(label, classify, || a == b);
}

pub fn main() {
    let (club, slice) = (Card(7, "club"), || any!(Slice(vec![1])));
    compare("same type, same value", any!(club), any!(club));
    compare("same type, other value", any!(club), any!(Card(7, "heart")));
    compare("other type, same fields", any!(club), any!(Token(7, "club")));
    compare("int and named int", any!(7), any!(Score(7)));
    compare("int and float", any!(7), any!(7.0));
    compare("nil and nil", Any::nil(), Any::nil());

    let ranker: Iface<dyn Ranker> = club.into();
    let suited: Iface<dyn Suited> = club.into();
    let both: Iface<dyn RankerAndSuited> = club.into();
    say!("interface and concrete:", ranker == club, ranker == Token(7, "club"));
    say!("wider and narrower interface:", both == ranker, both != suited);
    say!("unrelated interfaces through any:", any!(ranker.clone()) == any!(suited));

    let nan = any!(f64::NAN);
    compare("NaN and itself", nan.clone(), nan.clone());
    compare("zero and negative zero", any!(0.0), any!(-0.0));
    let (first, second) = (any!(Ptr::new(Card(2, "spade"))), any!(Ptr::new(Card(2, "spade"))));
    compare("same pointer", first.clone(), first.clone());
    compare("two pointers to equal values", first.clone(), second.clone());
    compare("pointer and its value", first.clone(), any!(Card(2, "spade")));

    compare("slices of one type", slice(), slice());
    compare("slices of two types", slice(), any!(Slice(vec!["1"])));
    compare("slice and nil", slice(), Any::nil());
    compare("maps", any!(Map::default()), any!(Map::default()));
    compare("struct with slice, first field differs", any!(Hand("ann", Slice(vec![1]))), any!(Hand("bob", Slice(vec![1]))));
    compare("interface field equal", any!(Slot(1, any!("x"), 2)), any!(Slot(1, any!("x"), 2)));
    compare("interface field of two types", any!(Slot(1, any!(3), 2)), any!(Slot(1, any!(Score(3)), 2)));
    compare("slice in interface field", any!(Slot(1, slice(), 2)), any!(Slot(1, slice(), 2)));
    compare("earlier field differs", any!(Slot(0, slice(), 2)), any!(Slot(1, slice(), 2)));
    compare("later field differs", any!(Slot(1, slice(), 0)), any!(Slot(1, slice(), 2)));

    let mut table = HashMap::from([(any!(7), "int"), (any!(Score(7)), "score"), (any!("7"), "text"), (Any::nil(), "none")]);
    table.extend([(any!(club), "card"), (first.clone(), "pointer"), (any!(0.0), "zero"), (any!(-0.0), "negative zero")]);
    say!("keys by type:", table[&any!(7)], table[&any!(Score(7))], table[&any!("7")], table[&Any::nil()]);
    say!("key from another interface:", table[&any!(ranker)], table.contains_key(&any!(Token(7, "club"))));
    say!("pointer keys:", table.contains_key(&first), table.contains_key(&second));
    say!("both zeros are one key:", table[&any!(0.0)], table.len());
    table.extend([(nan.clone(), "lost"), (nan.clone(), "lost again")]);
    say!("NaN keys pile up:", table.contains_key(&nan), table.len());
    attempt("store under slice key", classify, || table.insert(slice(), "no").is_none());
    attempt("look up nested slice key", classify, || table.contains_key(&any!(Slot(1, slice(), 2))));
    attempt("look up in empty map", classify, || HashMap::<Any, bool>::new().contains_key(&any!(Hand("", Slice(vec![])))));
    say!("size after the panics:", table.len());
}
