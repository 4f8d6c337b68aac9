// The parts of an intersection return unrelated types (JLS 4.9).
class Meters {
    interface Small { int size(); }
    interface Large { long size(); }
    Object both = (Small & Large) null;
}
