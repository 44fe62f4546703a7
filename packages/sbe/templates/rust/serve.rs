//! Answers one request for each line of standard input.

use crate::input::{bytes_of, Input, Unsupported};
use crate::output::hex_of;
use std::io::{BufRead, Write};
use std::panic;
use std::sync::Mutex;

pub struct Codec {
    /// Returns the length of the message.
    pub encode: fn(&str, &mut Input, &mut [u8]) -> Result<usize, String>,
    pub decode: fn(&[u8], &mut Vec<String>) -> Result<(), String>,
}

/// Memory is only taken for the pages that are written.
const BUFFER_SIZE: usize = 1 << 28;

/// The file and the text of the last panic.
static LAST_PANIC: Mutex<(String, String)> = Mutex::new((String::new(), String::new()));

fn answer(line: &str, codec_at: fn(&str) -> Codec) -> Result<String, String> {
    let mut input = Input(line.split(' ').peekable());
    let operation = input.next();
    let codec = codec_at(input.next());
    if operation == "encode" {
        let mut buffer = vec![0; BUFFER_SIZE];
        let length = (codec.encode)(input.next(), &mut input, &mut buffer)?;
        return Ok(hex_of(&buffer[..length]));
    }
    let mut tokens = Vec::new();
    (codec.decode)(&bytes_of(input.0.next().unwrap_or("")), &mut tokens)?;
    Ok(tokens.join(" "))
}

/// The generated code returns no errors, so two kinds of panic count as a refusal.
fn is_refusal(line: &str, file: &str, text: &str) -> bool {
    if line.starts_with("encode") {
        // The only assertion in an encoder is on the length of an array.
        return text.starts_with("assertion");
    }
    // ReadBuf, in lib.rs, does all the reading.
    file == "lib.rs" && (text.starts_with("index out of bounds") || text.contains("out of range for slice"))
}

pub fn serve(codec_at: fn(&str) -> Codec) {
    panic::set_hook(Box::new(|info| {
        let path = info.location().map_or("", |location| location.file());
        let file = path.rsplit(['/', '\\']).next().unwrap_or(path);
        let text = info.to_string().lines().skip(1).map(str::trim).collect::<Vec<_>>().join(" ");
        *LAST_PANIC.lock().unwrap() = (file.into(), text);
    }));
    for line in std::io::stdin().lock().lines().map(Result::unwrap) {
        let reply = match panic::catch_unwind(|| answer(&line, codec_at)) {
            Ok(Ok(output)) => format!("ok {output}"),
            Ok(Err(problem)) => format!("error {problem}"),
            Err(payload) => {
                let (file, text) = &*LAST_PANIC.lock().unwrap();
                match payload.downcast_ref::<Unsupported>() {
                    Some(Unsupported(reason)) => format!("unsupported {reason}"),
                    None if is_refusal(&line, file, text) => format!("error panic in {file}: {text}"),
                    None => format!("crash panic in {file}: {text}"),
                }
            }
        };
        writeln!(std::io::stdout(), "{reply}").unwrap();
    }
}
