//! Turns tokens into the arguments of setters. The types come from the setters, by inference.

/// The payload of a panic that says that no setter can be given a value.
pub struct Unsupported(pub &'static str);

pub fn bytes_of(hex: &str) -> Vec<u8> {
    (0..hex.len()).step_by(2).map(|at| u8::from_str_radix(&hex[at..at + 2], 16).unwrap()).collect()
}

pub trait Number: Copy {
    fn of_token(token: &str) -> Self;
    fn of_byte(byte: u8) -> Self;
}

macro_rules! integers {
    ($($type:ty)*) => {$(
        impl Number for $type {
            fn of_token(token: &str) -> Self {
                token.parse().unwrap_or_else(|_| std::panic::panic_any(Unsupported("a number does not fit its setter")))
            }
            fn of_byte(byte: u8) -> Self { byte as Self }
        }
    )*};
}
integers!(u8 u16 u32 u64 i8 i16 i32 i64);

macro_rules! floats {
    ($($type:ty)*) => {$(
        impl Number for $type {
            fn of_token(token: &str) -> Self { f64::from_bits(u64::from_str_radix(&token[1..], 16).unwrap()) as Self }
            fn of_byte(byte: u8) -> Self { byte as Self }
        }
    )*};
}
floats!(f32 f64);

/// The setter of var-data takes `&str` if its encoding is UTF-8, and otherwise `&[u8]`.
pub trait Data<'a> {
    fn of_bytes(bytes: &'a [u8]) -> Self;
}
impl<'a> Data<'a> for &'a [u8] {
    fn of_bytes(bytes: &'a [u8]) -> Self { bytes }
}
impl<'a> Data<'a> for &'a str {
    fn of_bytes(bytes: &'a [u8]) -> Self {
        std::str::from_utf8(bytes).unwrap_or_else(|_| std::panic::panic_any(Unsupported("the setter takes only UTF-8")))
    }
}

/// An empty value of the type that a setter takes.
pub fn empty_for<E, T: Default>(_encoder: &mut E, _setter: fn(&mut E, T)) -> T {
    T::default()
}

/// Writes null with a generated `_opt` setter, and tells whether there is one. A type's own method hides a trait's.
macro_rules! set_none {
    ($encoder:ident, $setter:ident) => {{
        trait Lacking {
            fn $setter(&mut self, _: Option<()>) -> Missing { Missing }
        }
        impl<T> Lacking for T {}
        (&mut $encoder).$setter(None).was_set()
    }};
}
pub struct Missing;
pub trait Outcome: Sized {
    fn was_set(self) -> bool { true }
}
impl<T> Outcome for &mut T {}
impl Outcome for Missing {
    fn was_set(self) -> bool { false }
}

pub struct Input<'a>(pub std::iter::Peekable<std::str::Split<'a, char>>);

impl<'a> Input<'a> {
    pub fn next(&mut self) -> &'a str {
        self.0.next().unwrap()
    }

    /// Takes the next token if it is null.
    pub fn null(&mut self) -> bool {
        self.0.next_if_eq(&"~").is_some()
    }

    pub fn number<T: Number>(&mut self, null: &str) -> T {
        T::of_token(if self.null() { null } else { self.next() })
    }

    pub fn array<T: Number>(&mut self, length: usize, null: &str) -> Vec<T> {
        (0..length).map(|_| self.number(null)).collect()
    }

    pub fn bytes(&mut self) -> Vec<u8> {
        bytes_of(&self.next()[1..])
    }

    pub fn text<T: Number>(&mut self, length: usize, null: &str) -> Vec<T> {
        if self.null() {
            return vec![T::of_token(null); length];
        }
        self.bytes().into_iter().map(T::of_byte).collect()
    }

    /// The default of a generated enum is its null.
    pub fn named<T: Default + std::str::FromStr<Err = ()>>(&mut self) -> T {
        if self.null() { T::default() } else { self.next().parse().unwrap() }
    }
}
