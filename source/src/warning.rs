use std::sync::OnceLock;

use crate::Error;

static HANDLER: OnceLock<fn(&Error)> = OnceLock::new();

/// Says what becomes of warnings in this process. Only the first call counts, and until then they are dropped.
pub fn set_warning_handler(handler: fn(&Error)) {
    HANDLER.get_or_init(|| handler);
}

/// Reports a fault that does not stop the work.
pub fn warn(warning: &Error) {
    if let Some(handler) = HANDLER.get() {
        handler(warning);
    }
}
