//! Morphological fields: `st:drink po:verb`.

/// The value of the first field that starts with `name`, as `field("st:a po:b", "po:")` is `b`.
pub fn field<'a>(fields: &'a str, name: &str) -> Option<&'a str> {
    fields.split(' ').find_map(|field| field.strip_prefix(name))
}

/// The values of all the fields that start with `name`.
pub(crate) fn values<'a>(fields: &'a str, name: &'a str) -> impl Iterator<Item = &'a str> {
    fields.split(' ').filter_map(move |field| field.strip_prefix(name))
}
