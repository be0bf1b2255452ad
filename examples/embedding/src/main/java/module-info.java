module com.example.embedding {
  requires org.apache.commons.numbers.gamma;
  requires org.defourier;
}
