module com.example.sinh {
  requires org.defourier.api;

  provides org.defourier.api.DeTransform with
      com.example.sinh.SinhTransform;
}
