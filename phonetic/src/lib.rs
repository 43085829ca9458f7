//! Sound keys and distances for tamiz.
