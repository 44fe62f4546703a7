//! Turns the results of getters into tokens.
//!
//! A getter's return type depends on details of the schema, so each call is offered two methods of one name. Rust
//! prefers the one that takes `self` by value, and falls back on the one that takes a reference.

pub fn hex_of(bytes: &[u8]) -> String {
    let digits = bytes.iter().flat_map(|byte| [byte >> 4, byte & 15]);
    digits.map(|digit| b"0123456789abcdef"[digit as usize] as char).collect()
}

pub struct Got {
    pub tokens: Vec<String>,
    /// The getter has its own way to say null, so the schema's null value is not consulted.
    knows_null: bool,
}

impl Got {
    fn plain(tokens: Vec<String>) -> Got {
        Got { tokens, knows_null: false }
    }

    fn known(token: String) -> Got {
        Got { tokens: vec![token], knows_null: true }
    }

    /// For a field that the message's version lacks, a getter returns a null value.
    pub fn or_absent(self, is_absent: bool, nulls: &[&str]) -> Got {
        let is_null = !self.knows_null && self.tokens.iter().all(|token| nulls.contains(&token.as_str()));
        if is_absent && is_null { Got::known("-".into()) } else { self }
    }

    pub fn or_null(self, null: &str) -> Got {
        if self.knows_null || self.tokens.iter().any(|token| token != null) {
            return self;
        }
        Got { tokens: vec!["~".into(); self.tokens.len()], knows_null: true }
    }

    pub fn text(self) -> Got {
        if self.knows_null {
            return Got::known(self.tokens[0].clone());
        }
        let bytes: Vec<u8> = self.tokens.iter().map(|token| token.parse::<i64>().unwrap() as u8).collect();
        Got::known(format!("x{}", hex_of(&bytes)))
    }

    /// The getter of a constant char returns a string, which may have another length than 1.
    pub fn single(self) -> Got {
        if self.tokens.len() == 1 { self } else { self.text() }
    }
}

pub trait Token: Copy {
    fn token(self) -> String;
}
pub trait Value {
    fn got(self) -> Got;
}

macro_rules! numbers {
    ($($type:ty)*, $token:expr) => {$(
        impl Token for $type {
            fn token(self) -> String { $token(self) }
        }
        impl Value for $type {
            fn got(self) -> Got { Got::plain(vec![self.token()]) }
        }
    )*};
}
numbers!(u8 u16 u32 u64 i8 i16 i32 i64, |integer| format!("{integer}"));
numbers!(f32 f64, |float| float_token(f64::from(float)));

fn float_token(float: f64) -> String {
    format!("f{:016x}", if float.is_nan() { 0x7ff8 << 48 } else { float.to_bits() })
}

impl<T: Token> Value for Option<T> {
    fn got(self) -> Got { Got::known(self.map_or("~".into(), T::token)) }
}
impl<T: Token> Value for &[T] {
    fn got(self) -> Got { Got::plain(self.iter().map(|item| item.token()).collect()) }
}
impl<T: Token, const N: usize> Value for [T; N] {
    fn got(self) -> Got { self.as_slice().got() }
}
impl Value for &str {
    fn got(self) -> Got { self.as_bytes().got() }
}

pub trait Enum: Copy + std::fmt::Display {
    fn got(&self) -> Got {
        let name = self.to_string();
        Got::known(if name == "NullVal" { "~".into() } else { name })
    }
}
impl<T: Copy + std::fmt::Display> Enum for T {}

/// The decoder of a composite or a group comes wrapped if a later version added it, and otherwise bare.
pub trait Bare: Default {
    fn present<Parent>(&mut self) -> Result<Self, Parent> { Ok(std::mem::take(self)) }
    fn entries(&mut self) -> Self { std::mem::take(self) }
}
impl<T: Default> Bare for T {}

pub trait LaterComposite<Decoder, Parent> {
    fn present(self) -> Result<Decoder, Parent>;
}

pub trait LaterGroup<Decoder> {
    fn entries(self) -> Decoder;
}
impl<Decoder> LaterGroup<Decoder> for Option<Decoder> {
    fn entries(self) -> Decoder { self.expect("the decoder of a group that this version has is None") }
}
