//! Morphological fields: `st:drink po:verb`.

/// The value of the first field that starts with `name`, as `field("st:a po:b", "po:")` is `b`.
pub fn field<'a>(fields: &'a str, name: &str) -> Option<&'a str> {
    // By bytes: fields are short, and `split` takes longer to set up than this to finish.
    let (mut start, first) = (0, name.as_bytes().first());
    fields.as_bytes().split(|&byte| byte == b' ').find_map(|field| {
        let end = start + field.len();
        let value = std::mem::replace(&mut start, end + 1) + name.len()..end;
        (field.first() == first && field.starts_with(name.as_bytes())).then(|| &fields[value])
    })
}

/// The values of all the fields that start with `name`.
pub(crate) fn values<'a>(fields: &'a str, name: &'a str) -> impl Iterator<Item = &'a str> {
    fields.split(' ').filter_map(move |field| field.strip_prefix(name))
}
