//! A conformkit driver for the crate packageurl.

use packageurl::{Error, PackageUrl};
use serde_json::{json, Value};

fn parse(input: &Value) -> Result<PackageUrl<'static>, Error> {
    input.as_str().expect("a PURL is a string").parse()
}

fn build(parts: &Value) -> Result<PackageUrl<'_>, Error> {
    // In a request, absent, null and empty all mean that there is no such component.
    let part = |key: &str| parts[key].as_str().filter(|text| !text.is_empty());
    let mut purl = PackageUrl::new(part("type").unwrap_or(""), part("name").unwrap_or(""))?;
    if let Some(namespace) = part("namespace") {
        purl.with_namespace(namespace)?;
    }
    if let Some(version) = part("version") {
        purl.with_version(version)?;
    }
    for (key, value) in parts["qualifiers"].as_object().into_iter().flatten() {
        purl.add_qualifier(key, value.as_str().unwrap_or(""))?;
    }
    if let Some(subpath) = part("subpath") {
        purl.with_subpath(subpath)?;
    }
    purl.validate()?;
    Ok(purl)
}

fn components(purl: PackageUrl) -> Value {
    json!({
        "type": purl.ty(),
        "namespace": purl.namespace(),
        "name": purl.name(),
        "version": purl.version(),
        "qualifiers": purl.qualifiers(),
        "subpath": purl.subpath(),
    })
}

fn answer(op: &str, input: &Value) -> Value {
    let result = match op {
        "describe" => Ok(json!({"name": "packageurl-rust", "version": "0.7.0"})),
        "parse" => parse(input).map(components),
        "build" => build(input).map(|purl| purl.to_string().into()),
        "roundtrip" => parse(input).map(|purl| purl.to_string().into()),
        _ => return json!({"unsupported": op}),
    };
    match result {
        Ok(output) => json!({"output": output}),
        Err(error) => json!({"error": error.to_string()}),
    }
}

fn main() -> std::io::Result<()> {
    for line in std::io::stdin().lines() {
        let request: Value = serde_json::from_str(&line?)?;
        let op = request["op"].as_str().unwrap_or_default();
        let mut reply = std::panic::catch_unwind(|| answer(op, &request["input"]))
            .unwrap_or_else(|_| json!({"crash": "it panicked"}));
        reply["id"] = request["id"].clone();
        println!("{reply}");
    }
    Ok(())
}
