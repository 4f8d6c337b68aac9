package a;
import b.C;
class D {}
;
interface E {}
