//! Assigning to a place, and adding to a container.

use super::error::{Cause, Outcome};
use super::{Kind, ReflectError, ValueMut, assign, value_of_mut};
use crate::descriptor::place::unique::PlaceMut;
use crate::value::described::give;
use crate::{Any, Type};

const CHECKED: &str = "the place and the types were checked";

impl ValueMut<'_> {
    /// Assigns as Go does. `value` is one of these:
    ///
    /// - a value of the place's type;
    /// - an [`Any`] or a [`SyncAny`](crate::SyncAny), whose content is of the place's type or, if the place
    ///   is an [`Iface`](crate::Iface), satisfies its interface or is nil;
    /// - a number, a `bool`, a `char` or a string, for an `Iface` whose interface it satisfies.
    ///
    /// Of any other type, generic code cannot see the methods, so pass it as `any!(value)`: Go's
    /// `reflect.ValueOf(value)`. An interface that is `Send` or `Sync` needs a `SyncAny`.
    ///
    /// # Errors
    /// If it is none of those. [`ReflectError::into_inner`] hands `value` back.
    ///
    /// ```
    /// use goiface::{fmt::Stringer, io::Buffer, prelude::*, reflect};
    ///
    /// let mut places = (0.0, Any::nil(), Iface::<dyn Stringer>::nil());
    /// let mut places = reflect::value_of_mut(&mut places);
    /// assert!(places.reborrow().field(0).unwrap().set(any!(2.5)).is_ok());
    /// assert!(places.reborrow().field(1).unwrap().set(1).is_ok());
    /// assert!(places.reborrow().field(2).unwrap().set(any!(Buffer::default())).is_ok());
    /// assert_eq!(places.field(2).unwrap().set(1).unwrap_err().into_inner(), 1);
    /// ```
    pub fn set<T: 'static>(&mut self, value: T) -> Result<(), ReflectError<T>> {
        let mismatch = match self.reborrow().get_mut() {
            Ok(place) => {
                *place = value;
                return Ok(());
            }
            Err(mismatch) => mismatch,
        };
        let may_convert =
            |to: &Type| to.0.structure.entrance().is_some() || assign::content_of(&value).is_some();
        let Some(to) = self.ty().filter(may_convert) else { return Err(mismatch.with(value)) };
        match assign::check(&value, to) {
            Ok(()) => self.replace(assign::convert(value, to)),
            Err(error) => return Err(error.with(value)),
        }
        Ok(())
    }

    /// `new` holds a value of this one's type.
    fn replace(&mut self, mut new: Any) {
        let places = self.0.as_mut().zip(value_of_mut(&mut new).0);
        places.and_then(|(ours, theirs)| ours.swap(theirs)).expect(CHECKED);
    }

    /// The place inside any newtypes, which must be of one of these kinds, and its type.
    fn container(&mut self, operation: &'static str, kinds: &[Kind]) -> Outcome<(PlaceMut<'_>, Type)> {
        let inner = self.reborrow().of_kind(operation, kinds)?;
        let ty = inner.ty();
        Ok(inner.0.zip(ty).expect("nil is of no such kind"))
    }

    fn put<T: 'static>(
        &mut self,
        operation: &'static str,
        kinds: &[Kind],
        item: T,
    ) -> Result<(), ReflectError<T>> {
        let checked = self.container(operation, kinds).and_then(|(place, ty)| {
            let (element, _) = ty.0.structure.put().ok_or(Cause::Fixed { operation, ty })?;
            assign::check(&item, Type(element())).map(|()| (place, Type(element())))
        });
        match checked {
            Ok((mut place, to)) => give(assign::convert(item, to), |item| place.put(item)).expect(CHECKED),
            Err(error) => return Err(error.with(item)),
        }
        Ok(())
    }

    /// Appends to a `Vec`, a `VecDeque`, a `LinkedList` or a `BinaryHeap`. It takes what [`set`](Self::set)
    /// does.
    ///
    /// # Errors
    /// For any other type, and as for `set`.
    ///
    /// ```
    /// use goiface::{prelude::*, reflect};
    ///
    /// let mut numbers = vec![1];
    /// reflect::value_of_mut(&mut numbers).push(any!(2)).unwrap();
    /// assert_eq!(numbers, [1, 2]);
    /// ```
    #[doc(alias = "Append")]
    pub fn push<T: 'static>(&mut self, item: T) -> Result<(), ReflectError<T>> {
        self.put("push", &[Kind::Sequence], item)
    }

    /// Makes an `Option` hold `target`, or a pointer that owns point to it in a new allocation. It takes what
    /// [`set`](Self::set) does.
    ///
    /// # Errors
    /// For any other type, and as for `set`.
    ///
    /// ```
    /// let mut limit = None::<u8>;
    /// goiface::reflect::value_of_mut(&mut limit).set_elem(3_u8).unwrap();
    /// assert_eq!(limit, Some(3));
    /// ```
    pub fn set_elem<T: 'static>(&mut self, target: T) -> Result<(), ReflectError<T>> {
        self.put("set_elem", &[Kind::Option, Kind::Pointer], target)
    }

    /// Adds or replaces an entry of a map. A set takes `()` as the value. Each of the two is what
    /// [`set`](Self::set) takes.
    ///
    /// # Errors
    /// For any other kind, and as for `set`. Both are handed back.
    ///
    /// # Panics
    /// As the map's own `insert` does, if the key is an interface value that cannot be hashed.
    ///
    /// ```
    /// use goiface::{prelude::*, reflect};
    ///
    /// let mut extras = std::collections::BTreeMap::<&str, Any>::new();
    /// reflect::value_of_mut(&mut extras).insert("retries", 3).unwrap();
    /// assert_eq!(extras["retries"], 3);
    /// ```
    #[doc(alias = "SetMapIndex")]
    pub fn insert<K: 'static, V: 'static>(&mut self, key: K, value: V) -> Result<(), ReflectError<(K, V)>> {
        let checked = self.container("insert", &[Kind::Map]).and_then(|(place, ty)| {
            let types = (ty.key()?, ty.elem()?);
            assign::check(&key, types.0).and(assign::check(&value, types.1)).map(|()| (place, types))
        });
        let (mut place, (key_type, value_type)) = match checked {
            Ok(checked) => checked,
            Err(error) => return Err(error.with((key, value))),
        };
        let (key, value) = (assign::convert(key, key_type), assign::convert(value, value_type));
        give(key, |key| give(value, |value| place.insert(key, value))).expect(CHECKED);
        Ok(())
    }

    /// Sets it to its type's [`zero`](Type::zero).
    ///
    /// # Errors
    /// As for `Type::zero`, and on nil.
    #[doc(alias = "SetZero")]
    pub fn set_zero(&mut self) -> Result<(), ReflectError> {
        let Some(ty) = self.ty() else { return self.as_value().wrong_kind("set_zero") };
        self.replace(ty.zero_of_exactly()?);
        Ok(())
    }
}
