//! What the glue of every schema shares. The kit's `tokens.ts` describes the protocol.

use std::io::BufRead;
use std::panic;
use zerocopy::byteorder::*;
use zerocopy::{FromBytes, Immutable, IntoBytes};

/// The payload of a panic that ends a request with this line.
struct Reply(String);

pub fn unsupported(reason: &str) -> ! {
    panic::panic_any(Reply(format!("unsupported {reason}")))
}

pub fn reject(problem: impl std::fmt::Debug) -> ! {
    panic::panic_any(Reply(format!("error {problem:?}")))
}

fn bytes_of(hex: &str) -> Vec<u8> {
    (0..hex.len()).step_by(2).map(|at| u8::from_str_radix(&hex[at..at + 2], 16).unwrap()).collect()
}

fn hex_of(bytes: &[u8]) -> String {
    bytes.iter().map(|byte| format!("{byte:02x}")).collect()
}

pub fn bytes_token<T: IntoBytes + Immutable + ?Sized>(value: &T) -> String {
    format!("x{}", hex_of(value.as_bytes()))
}

pub struct Input<'a>(std::iter::Peekable<std::str::Split<'a, char>>);

impl<'a> Input<'a> {
    pub fn next(&mut self) -> &'a str {
        self.0.next().unwrap()
    }

    /// Takes the next tokens if all of them are null.
    pub fn nulls(&mut self, count: usize) -> bool {
        let are_null = self.0.clone().take(count).all(|token| token == "~");
        if are_null {
            self.0.nth(count - 1);
        }
        are_null
    }

    fn number(&mut self) -> &'a str {
        match self.next() {
            "~" => unsupported("the generated code has no null for one item of an array"),
            token => token,
        }
    }

    pub fn bytes(&mut self) -> Vec<u8> {
        bytes_of(&self.next()[1..])
    }

    /// The setter of text takes the whole array.
    pub fn text<T: FromBytes + IntoBytes>(&mut self) -> T {
        let (bytes, mut array) = (self.bytes(), T::new_zeroed());
        match array.as_mut_bytes().get_mut(..bytes.len()) {
            Some(start) => start.copy_from_slice(&bytes),
            None => unsupported("the text does not fit its setter"),
        }
        array
    }
}

/// A number or an array of numbers. The types come from the generated code, by inference.
pub trait Numbers {
    fn read(input: &mut Input) -> Self;
    fn tokens(&self) -> String;
}

macro_rules! integers {
    ($($type:ty)*) => {$(
        impl Numbers for $type {
            fn read(input: &mut Input) -> Self {
                input.number().parse().unwrap_or_else(|_| unsupported("a number does not fit its setter"))
            }
            fn tokens(&self) -> String { self.to_string() }
        }
    )*};
}
integers!(u8 u16 u32 u64 i8 i16 i32 i64);

macro_rules! floats {
    ($($type:ty)*) => {$(
        impl Numbers for $type {
            fn read(input: &mut Input) -> Self {
                f64::from_bits(u64::from_str_radix(&input.number()[1..], 16).unwrap()) as Self
            }
            fn tokens(&self) -> String {
                format!("f{:016x}", if self.is_nan() { 0x7ff8 << 48 } else { f64::from(*self).to_bits() })
            }
        }
    )*};
}
floats!(f32 f64);

macro_rules! ordered {
    ($($type:ident)*) => {$(
        impl<Order: ByteOrder> Numbers for $type<Order> {
            fn read(input: &mut Input) -> Self { Self::new(Numbers::read(input)) }
            fn tokens(&self) -> String { self.get().tokens() }
        }
    )*};
}
ordered!(U16 U32 U64 I16 I32 I64 F32 F64);

impl<T: Numbers, const N: usize> Numbers for [T; N] {
    fn read(input: &mut Input) -> Self {
        std::array::from_fn(|_| T::read(input))
    }
    fn tokens(&self) -> String {
        self.iter().map(T::tokens).collect::<Vec<_>>().join(" ")
    }
}

pub struct Codec {
    pub encode: fn(&str, &mut Input) -> Vec<u8>,
    pub decode: fn(&[u8], &mut Vec<String>),
}

fn answer(line: &str, codec_at: fn(&str) -> Codec) -> String {
    let mut input = Input(line.split(' ').peekable());
    let operation = input.next();
    let codec = codec_at(input.next());
    if operation == "encode" {
        return hex_of(&(codec.encode)(input.next(), &mut input));
    }
    let mut tokens = Vec::new();
    (codec.decode)(&bytes_of(input.0.next().unwrap_or("")), &mut tokens);
    tokens.join(" ")
}

/// sbe_gen documents that its setters refuse a value with one of these panics.
const REFUSALS: [&str; 3] = ["below minValue", "above maxValue", "but field is required"];

fn reply_to_panic(payload: &(dyn std::any::Any + Send)) -> String {
    if let Some(Reply(line)) = payload.downcast_ref() {
        return line.clone();
    }
    let owned = payload.downcast_ref::<String>().map(String::as_str);
    let text = owned.or(payload.downcast_ref::<&str>().copied()).unwrap_or("").replace('\n', " ");
    let is_refusal = REFUSALS.iter().any(|end| text.ends_with(end));
    format!("{} panic: {text}", if is_refusal { "error" } else { "crash" })
}

pub fn serve(codec_at: fn(&str) -> Codec) {
    panic::set_hook(Box::new(|_| {}));
    for line in std::io::stdin().lock().lines().map(Result::unwrap) {
        match panic::catch_unwind(|| answer(&line, codec_at)) {
            Ok(output) => println!("ok {output}"),
            Err(payload) => println!("{}", reply_to_panic(&*payload)),
        }
    }
}
