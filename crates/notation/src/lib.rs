//! Numbers and equations as books and people write them.
