//! The pack container, past its checksum.

#![no_main]

use tamiz_pack::Pack;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let _ = Pack::copied(bytes);
    if let Some(pack) = tamiz_fuzz::resealed(bytes) {
        for (name, _) in pack.sections() {
            let name = name.rsplit_once('.').map_or(name, |(name, _)| name);
            let _ = pack.array::<u64>(name);
            let _ = pack.strings(name).map(|strings| strings.iter().count());
            let _ = pack.index(name).map(|index| index.find("a"));
        }
    }
});
