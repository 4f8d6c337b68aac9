package configured.alone;

@lombok.Data
@lombok.extern.java.Log
class Alone {
    int mSize;
    @lombok.experimental.Accessors(chain = false) int unchained;
}
