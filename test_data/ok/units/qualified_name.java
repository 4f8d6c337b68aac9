package record;
import open.to.with.A;
