//! What an `async` method may take and return.

use crate::executor::{block_on, pause};
use goiface::prelude::*;
use std::borrow::Cow;
use std::fmt::Display;

#[derive(Implements, Default)]
struct Text(String);

#[methods(async)]
#[allow(clippy::needless_lifetimes)]
impl Text {
    async fn whole(&self) -> &str {
        pause().await;
        &self.0
    }
    async fn edit(&mut self, _hint: &str) -> &mut String {
        &mut self.0
    }
    async fn either<'a>(&'a self, other: &'a str) -> Cow<'a, str> {
        if self.0.is_empty() { other.into() } else { self.0.as_str().into() }
    }
    async fn first<'t>(&self, words: &[&'t str], _: Cow<'_, str>) -> &'t str {
        words[0]
    }
    async fn fill(&self, out: &mut Vec<u8>, (from, to): (usize, usize)) {
        pause().await;
        out.extend(&self.0.as_bytes()[from..to]);
    }
    async fn map(&self, by: &(dyn Fn(&str) -> &str + Sync), then: fn(&str) -> usize) -> usize {
        then(by(&self.0))
    }
    async fn show(&self, value: Box<dyn Display + Send + '_>) -> Box<dyn Display + '_> {
        drop(value);
        Box::new(&self.0)
    }
    async fn r#loop(&self) -> ! {
        panic!("{}", self.0)
    }
}

#[interface]
trait Borrowing {
    async fn whole(&self) -> &str;
    async fn edit(&mut self, hint: &str) -> &mut String;
    async fn either<'x>(&'x self, other: &'x str) -> Cow<'x, str>;
    async fn first<'w, 'list>(&self, words: &'list [&'w str], _: Cow<'_, str>) -> &'w str;
    async fn fill(&self, out: &mut Vec<u8>, range: (usize, usize));
    async fn map(&self, by: &(dyn Fn(&str) -> &str + Sync), then: fn(&str) -> usize) -> usize;
    async fn show(&self, value: Box<dyn Display + Send + '_>) -> Box<dyn Display + '_>;
    async fn r#loop(&self) -> !;
}

#[test]
fn arguments_and_results_may_borrow() {
    let direct = Iface::<dyn Borrowing>::new(Text::default());
    for mut text in [direct, any!(Text::default()).assert_into::<dyn Borrowing>().unwrap()] {
        let first = block_on(async {
            assert_eq!(text.either(&String::from("other")).await, "other");
            text.edit(&String::from("short-lived")).await.push_str(" ab ");
            assert_eq!((text.whole().await, text.map(&str::trim, str::len).await), (" ab ", 2));
            let mut out = Vec::new();
            text.fill(&mut out, (1, 3)).await;
            assert_eq!(text.show(Box::new(&out.len())).await.to_string().trim().as_bytes(), out);
            text.first(&["kept"], Cow::Borrowed("")).await
        });
        assert_eq!(crate::asking::panic_of(|| block_on(text.r#loop())), " ab ");
        drop(text);
        assert_eq!(first, "kept");
    }
}

#[test]
fn interfaces_and_types_may_be_generic() {
    #[interface]
    trait Queue<T, const LANE: usize = 0> {
        async fn push(&mut self, item: T);
        async fn peek(&self, unless: &T) -> Option<&T>;
    }
    #[derive(Implements)]
    struct List<T>(Vec<T>);
    #[methods(async)]
    impl<T: PartialEq + Send + Sync> List<T> {
        async fn push(&mut self, item: T) {
            self.0.push(item);
        }
        async fn peek(&self, unless: &T) -> Option<&T> {
            self.0.iter().find(|item| *item != unless)
        }
    }
    async fn fill<T: Clone>(queue: &mut (impl Queue<T> + ?Sized), items: [T; 2]) -> Option<T> {
        for item in items.clone() {
            queue.push(item).await;
        }
        queue.peek(&items[0]).await.cloned()
    }

    let mut numbers = any!(List(Vec::<u8>::new()));
    assert!(numbers.assert::<dyn Queue<i8>>().is_err());
    assert_eq!(block_on(fill(&mut numbers.assert_mut::<dyn Queue<u8>>().unwrap(), [1, 2])), Some(2));
    let text = String::from("ab");
    assert_eq!(block_on(fill(&mut List(Vec::<&str>::new()), [&text[..1], &text[1..]])), Some("b"));
}

#[test]
fn a_method_may_come_from_a_macro_or_carry_attributes() {
    macro_rules! declare {
        ($name:ident($argument:ident: $ty:ty) -> $result:ty) => {
            #[interface]
            trait Measure {
                #[cfg(test)]
                async fn $name(&self, $argument: $ty) -> $result;
                #[cfg(not(test))]
                async fn absent(&self);
            }
            #[derive(Implements, Debug)]
            struct Ruler;
            #[methods(async)]
            impl Ruler {
                #[tracing::instrument]
                async fn $name(&self, $argument: $ty) -> $result {
                    $argument.len()
                }
            }
        };
    }
    declare!(measure(text: &str) -> usize);
    assert_eq!(block_on(Iface::<dyn Measure>::new(Ruler).measure("abc")), 3);
}

#[test]
fn async_trait_may_stand_on_an_interface_that_has_no_async_method() {
    #[interface]
    #[async_trait::async_trait]
    trait Counted {
        fn size(&self) -> usize;
    }
    assert_eq!(Iface::<dyn Counted>::new(crate::stores::memory()).size(), 1);
}
