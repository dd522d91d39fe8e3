// happy-dom's types name this, and Node 20's types lack it.
declare module "stream/web" {
  type UnderlyingDefaultSource<R> = UnderlyingSource<R>;
}
