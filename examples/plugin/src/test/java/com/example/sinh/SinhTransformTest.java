package com.example.sinh;

import org.defourier.api.DeTransform;
import org.defourier.testkit.DeTransformContract;

class SinhTransformTest extends DeTransformContract {
  @Override
  protected DeTransform transform() {
    return new SinhTransform();
  }
}
